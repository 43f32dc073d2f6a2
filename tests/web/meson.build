c_tests += {'name': 'web/size', 'source': files('test_size.c'), 'dependencies': render_dep}
script_tests += 'web/test_files.py'
# A sanitizer sees nothing of a browser, and large pages run the same code as small ones.
if get_option('b_sanitize') == 'none'
  script_tests += ['web/test_browser.py', 'web/test_large.py']
endif
