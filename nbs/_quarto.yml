# For nbdev_preview and nbdev_docs, which write nbdev.yml. The published site is built by .ci/docs.
project:
  type: website

format:
  html:
    theme: cosmo
    toc: true

website:
  navbar:
    search: true
  sidebar:
    style: floating

metadata-files: [nbdev.yml, sidebar.yml]
