# What is said of a product's ratings and of a file's format, whatever the method.

rating.not_rising:
  de: '{lower} ist höher als {higher}'
  en: '{lower} is higher than {higher}'
  fr: '{lower} dépasse {higher}'
rating.far_apart:
  de: '{first} und {second} unterscheiden sich um mehr als den Faktor 5'
  en: '{first} and {second} differ by more than a factor of 5'
  fr: '{first} et {second} diffèrent de plus d’un facteur 5'
format.too_new:
  de: die Datei hat das Format {found}, aber report-engine {version} liest das Format {latest}; aktualisieren Sie das Programm
  en: found {found}, but report-engine {version} reads format {latest}; update it
  fr: le fichier a le format {found}, mais report-engine {version} lit le format {latest} ; mettez le programme à jour
