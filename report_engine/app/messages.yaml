# What the app itself refuses.

request.no_token:
  de: Öffnen Sie die ganze Adresse, die „report-engine app“ ausgegeben hat, samt ihrem Token.
  en: Open the whole address that 'report-engine app' printed, with its token.
  fr: Ouvrez l’adresse complète affichée par « report-engine app », avec son jeton.
request.no_file:
  de: Diese Datei gibt es nicht.
  en: There is no such file.
  fr: Ce fichier n’existe pas.
request.no_action:
  de: Diese Aktion gibt es nicht.
  en: There is no such action.
  fr: Cette action n’existe pas.
request.malformed:
  de: 'Die Anfrage ist fehlerhaft: {cause}'
  en: 'The request is malformed: {cause}'
  fr: 'La requête est mal formée : {cause}'
request.no_catalog:
  de: Es gibt keinen Katalog {kind}.
  en: There is no catalogue {kind}.
  fr: Il n’y a pas de catalogue {kind}.
request.nothing_to_sweep:
  de: Diese Auslegung hat keine eigene Zahl zum Variieren.
  en: This case has no number of its own to sweep.
  fr: Ce cas n’a aucune valeur propre à faire varier.
stoppage.request:
  de: diese Anfrage
  en: this request
  fr: cette requête
project.no_folder:
  de: ist weder ein Ordner noch eine Auslegung; legen Sie zuerst den Ordner an, um darin ein Projekt zu beginnen
  en: is no folder and no case; make the folder first, to start a project in it
  fr: n’est ni un dossier ni un cas ; créez d’abord le dossier pour y commencer un projet
project.not_a_case:
  de: ist keine Auslegung dieses Projekts
  en: is not a case of this project
  fr: n’est pas un cas de ce projet
project.method_file:
  de: definiert ein Verfahren und ist keine Auslegung
  en: defines a method and is not a case
  fr: définit une méthode et n’est pas un cas
project.no_method:
  de: dieses Projekt hat kein Verfahren {found}
  en: found {found}, which this project does not have
  fr: ce projet n’a pas de méthode {found}
project.read_only:
  de: ist schreibgeschützt
  en: is read-only
  fr: est en lecture seule
edit.is_there:
  de: '{path} gibt es schon'
  en: '{path} is there already'
  fr: '{path} existe déjà'
paste.no_list:
  de: Dort lässt sich nichts einfügen.
  en: Nothing can be pasted there.
  fr: Rien ne peut être collé à cet endroit.
paste.too_large:
  de: Die Grenze liegt bei {rows:,} Zeilen und {columns} Spalten.
  en: The limit is {rows:,} rows and {columns} columns.
  fr: La limite est de {rows:,} lignes et {columns} colonnes.
upload.no_table:
  de: enthält keine Tabelle mit einer Kopfzeile
  en: has no table with a row of headings
  fr: ne contient aucun tableau avec une ligne d’en-têtes
