# build-aux/update-po makes the template. Meson's target flatdg-pot knows neither the lessons nor our header.
translations = i18n.gettext(meson.project_name())[0]
