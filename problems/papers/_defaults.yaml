title: The classical papers
intro: Each source's own examples, in its notation and layout, with its misprints corrected.
