# Every setting is optional. Both glossaries, content/glossary.md and
# content/racing/glossary/, are found without being listed here.
title: A field guide to small-boat sailing
description: How to rig, sail and race a dinghy, with the language explained as you go.
lang: en-GB

theme:
  logo: content/images/logo.svg

# Figures and tables are listed by default; these add two more lists.
lists:
  # Anchors such as <a id="drill-stop" title="Stop and go"></a>
  - {class: drill, title: Drills, label: Drill}
  # Fenced code blocks that have a title
  - {class: listing, title: Worked examples, label: Example}

# The works that content/further-reading.md cites, in any CSL style.
bibliography:
  files: [references.bib]
  style: apa
