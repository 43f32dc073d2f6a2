datadir = get_option('datadir')

i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop', type: 'desktop', po_dir: '../po',
                install: true, install_dir: datadir / 'applications')
i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml', po_dir: '../po',
                install: true, install_dir: datadir / 'metainfo')
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
install_data(app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_man('flatdg.1', 'flatdg-cli.1')
install_subdir('lessons', exclude_directories: 'its', install_dir: datadir / 'flatdg')

# All examples are built in. Those that need no Gmsh are also installed as projects, to copy and change.
foreach name : ['half-painted', '1d', 'two-triangles', 'front', 'sharpness', 'round-off', 'two-tetrahedra',
                'finite-thickness', 'schemes']
  custom_target(output: name + '.flatdg',
                command: ['sh', '-c', '"$0" solve "$1" -o "$2" >/dev/null 2>&1', flatdg_cli, 'example:' + name, '@OUTPUT@'],
                install: true, install_dir: datadir / 'flatdg/examples')
endforeach

gnome.post_install(gtk_update_icon_cache: find_program('gtk4-update-icon-cache', required: false).found(),
                   update_desktop_database: find_program('update-desktop-database', required: false).found(),
                   update_mime_database: find_program('update-mime-database', required: false).found())
