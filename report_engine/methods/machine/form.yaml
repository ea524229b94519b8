# What the app's form says of this method and its keys.

about.machine:
  de: Mehrere Auslegungen in einem Bericht
  en: Several cases in one report
  fr: Plusieurs cas dans un seul rapport
