# shellcheck shell=bash
# Sourced by run, test and .ci/run: installs what is missing and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Debian's names.
packages_to_build=(gcc libc6-dev meson ninja-build pkgconf gettext libxml2-utils libgtk-4-dev libadwaita-1-dev
    libepoxy-dev libjson-glib-dev libsuitesparse-dev libopenblas-dev libpng-dev python3-markdown)
packages_to_run=(libgl1 libegl1 libgles2 libgl1-mesa-dri libegl-mesa0 adwaita-icon-theme librsvg2-common
    shared-mime-info fonts-inter fonts-cantarell fonts-dejavu-core gmsh)
packages_to_test=(xvfb xauth xdotool xclip openbox dbus locales python3 python3-numpy python3-pil python3-meshio
    poppler-utils librsvg2-bin ffmpeg appstream desktop-file-utils chromium)
packages_to_lint=(clang-format clang-tidy node-typescript)

say() {
    echo "FlatDG: $*" >&2
}

list_needs_elsewhere() {
    command -v meson >/dev/null && pkg-config --exists gtk4 libadwaita-1 epoxy json-glib-1.0 openblas && return
    say "this is no Debian system, so nothing is installed for you. These are needed, with their headers:"
    echo "  a C compiler, Meson, gettext, Python-Markdown, GTK 4.8, libadwaita 1.2, libepoxy, JSON-GLib," >&2
    echo "  libpng, SuiteSparse (UMFPACK), OpenBLAS and, for meshing outlines, Gmsh. Debian calls them:" >&2
    echo "  $*" >&2
    exit 1
}

install_missing() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        list_needs_elsewhere "$@"
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    say "installing ${missing[*]}"
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            say "there is no sudo. As root, run: apt-get install ${missing[*]}"
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq || say "could not update the package lists; trying with the old ones"
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# configure FOLDER [MESON OPTION…]
configure() {
    [ -f "$1/build.ninja" ] || meson setup "$1" "$root" "${@:2}" >&2
}
