# A site with one of everything that a theme must draw.
title: Specimen
bibliography: sources.bib
theme:
  logo: content/images/cache.svg
  editUrl: https://example.org/repository/edit/main/${path}
