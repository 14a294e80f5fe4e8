title: jointsym
author: The jointsym developers
copyright: "2026"
exclude_patterns: [_build, .venv, "**.ipynb_checkpoints"]

execute:
  execute_notebooks: inline # {eval} needs a running kernel
  timeout: 300
  stderr_output: error

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

bibtex_bibfiles: [book/references.bib]

html:
  use_repository_button: false

launch_buttons:
  notebook_interface: classic
  colab_url: ""
  binderhub_url: ""

latex:
  latex_engine: xelatex
  use_jupyterbook_latex: false
  latex_documents:
    targetname: jointsym.tex

sphinx:
  extra_extensions: [sphinx-mathjax-offline, sphinx_exercise]
  config:
    include_patterns: ["book/**"]
    html_static_path: [book/_static]
    html_css_files: [book.css]
    bibtex_reference_style: author_year
    nb_eval_name_regex: ".*"
    nb_execution_raise_on_error: true
    nb_execution_show_tb: true
    nb_render_markdown_format: myst
    nb_merge_streams: true
