title: Viscous Flow in Pipes
author: the Viscous Flow in Pipes contributors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", "**/.*", "*.egg-info", benchmarks, build, pipecourse, pipeutils, tests, tools]

# Set the url to turn on the Colab, Binder and JupyterHub links: see docs/hosting.md.
repository:
  url: ""
  branch: main

execute:
  execute_notebooks: cache
  timeout: 300
  stderr_output: error

latex:
  latex_engine: xelatex
  use_jupyterbook_latex: false
  latex_documents:
    targetname: viscous-flow-in-pipes.tex

parse:
  myst_enable_extensions: [dollarmath]

sphinx:
  local_extensions:
    tools.site: .
  config:
    # Jupyter Book's own list, less sphinx_thebe (it declares its constants twice on every page,
    # an error in the console) and others that the book does not use.
    extensions:
      - sphinx_togglebutton
      - sphinx_copybutton
      - myst_nb
      - jupyter_book
      - sphinx_comments
      - sphinx_external_toc
      - sphinx_book_theme
      - sphinx.ext.autodoc
      - sphinx.ext.githubpages  # .nojekyll, without which GitHub leaves out _static and _images
      - tools.site
    project: Viscous Flow in Pipes
    language: en
    numfig: false  # numbers are written in the notebooks, so that JupyterLab shows them too
    nb_execution_show_tb: true
    nb_merge_streams: true
    nb_render_markdown_format: myst
    nb_ipywidgets_js: {widgets.js: {defer: defer}}
    mathjax_path: mathjax/tex-svg-full.js
    html_static_path: [theme]
    html_js_files:
      - vocabulary.js
      - units.js
      - answers.js
      - progress.js
      - practice.js
      - access.js
      - code-switch.js
      - enlarge.js
      - [equations.js, {defer: defer, priority: 400}]
    html_copy_source: false  # the notebooks are served from the browser edition
    html_domain_indices: false
    html_favicon: theme/favicon.svg
    html_scaled_image_link: false
    myst_heading_anchors: 3
    default_role: code
    highlight_language: none
    add_module_names: true
    autodoc_typehints: none
    autodoc_member_order: bysource
    toc_object_entries: false
    latex_domain_indices: false
    latex_additional_files: [tools/preamble.sty]
    latex_elements:
      papersize: a4paper
      pointsize: 11pt
      extraclassoptions: openany
      figure_align: H
      fncychap: ""
      fvset: \fvset{fontsize=\footnotesize}
      sphinxsetup: verbatimwithframe=false, verbatimhintsturnover=false
      tableofcontents: \renewcommand{\contentsname}{Contents}\sphinxtableofcontents
      preamble: \usepackage{preamble}
      maketitle: \booktitlepage
    html_css_files: [book.css, figures.css, practice.css]
    html_context: {default_mode: auto}
    html_theme_options:
      navbar_persistent: []  # the sidebar has the search
      search_bar_text: Search the book
      home_page_in_toc: true
      use_download_button: false
      use_fullscreen_button: false
      extra_footer: Text and figures are licensed under CC BY 4.0, and code under the MIT licence.
