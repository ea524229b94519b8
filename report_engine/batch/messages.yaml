# What a build says of its cases and of the files that it writes.

build.unprintable:
  de: die Schriften des PDF können {codes} nicht drucken; tragen Sie eine passende Schrift unter `fonts` in den Einstellungen ein
  en: the PDF's fonts cannot print {codes}; list a font that has them under `fonts` in the settings
  fr: les polices du PDF ne peuvent pas imprimer {codes} ; ajoutez une police adaptée sous `fonts` dans les paramètres
