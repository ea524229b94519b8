# What a build says of its cases and of the files that it writes.

build.unprintable:
  de: die Schriften des PDF können {codes} nicht drucken; tragen Sie eine passende Schrift unter `fonts` in den Einstellungen ein
  en: the PDF's fonts cannot print {codes}; list a font that has them under `fonts` in the settings
  fr: les polices du PDF ne peuvent pas imprimer {codes} ; ajoutez une police adaptée sous `fonts` dans les paramètres
build.bad_epoch:
  de: '{found} gefunden; erwartet sind ganze Sekunden seit 1970'
  en: found {found}; wanted whole seconds since 1970
  fr: 'valeur trouvée : {found} ; attendu : des secondes entières depuis 1970'
build.would_overwrite_superseded:
  de: >-
    ist der zu ersetzende Bericht und würde überschrieben; kopieren Sie ihn in einen Ordner außerhalb der Ausgabe, und
    nennen Sie die Kopie unter `report.supersedes`
  en: >-
    is the report to be superseded, and would be overwritten; copy it to a folder outside the output, and name that copy
    under `report.supersedes`
  fr: >-
    est le rapport à remplacer et serait écrasé ; copiez-le hors du dossier de sortie et indiquez cette copie sous
    `report.supersedes`
build.no_cases:
  de: enthält keinen Fall mit der Endung .yaml oder .yml
  en: holds no .yaml or .yml case
  fr: ne contient aucun cas .yaml ou .yml
build.macos_data:
  de: enthält Daten von macOS und ist kein Fall
  en: holds data of macOS and is not a case
  fr: contient des données de macOS et n’est pas un cas
build.settings_are_no_case:
  de: enthält Einstellungen und ist kein Fall
  en: holds settings and is not a case
  fr: contient des paramètres et n’est pas un cas
build.same_report:
  de: würde denselben Bericht '{name}' schreiben wie {others}; benennen Sie eine der Dateien um
  en: would write the same report, '{name}', as {others}; rename one
  fr: écrirait le même rapport '{name}' que {others} ; renommez l’un des fichiers
build.same_as_index:
  de: würde dieselbe Datei schreiben wie die Übersicht; benennen Sie den Fall um
  en: would write the same file as the index; rename it
  fr: écrirait le même fichier que l’index ; renommez le cas
build.killed:
  de: sein Prozess wurde zweimal abgebrochen; hat der Rechner zu wenig Arbeitsspeicher?
  en: its process was killed twice; is the machine short of memory?
  fr: son processus a été arrêté deux fois ; l’ordinateur manque-t-il de mémoire ?

writing.failed:
  de: 'kann nicht geschrieben werden: {cause}'
  en: 'cannot be written: {cause}'
  fr: 'écriture impossible : {cause}'
writing.file_in_the_way:
  de: '{file} ist eine Datei und kein Ordner'
  en: '{file} is a file, not a folder'
  fr: '{file} est un fichier et non un dossier'
writing.held_open:
  de: >-
    kann nicht ersetzt werden; schließen Sie das Programm, in dem die Datei geöffnet ist, und versuchen Sie es erneut.
    Keine der zugehörigen Dateien wurde geändert
  en: >-
    cannot be replaced; close the viewer or program that has it open, and try again. No file of its set was changed
  fr: >-
    remplacement impossible ; fermez le programme dans lequel le fichier est ouvert et réessayez. Aucun des fichiers
    associés n’a été modifié
writing.exists:
  de: gibt es schon; nichts wurde geschrieben
  en: exists already; nothing was written
  fr: existe déjà ; rien n’a été écrit
writing.no_plain_file:
  de: gibt es schon, aber nicht als gewöhnliche Datei; wählen Sie einen anderen Namen
  en: exists, and is no plain file; choose another name
  fr: existe et n’est pas un fichier ordinaire ; choisissez un autre nom
writing.not_ours:
  de: gibt es schon und stammt nicht von report-engine; verschieben Sie die Datei, oder verwenden Sie --force
  en: exists, and report-engine did not write it; move it away, or use --force
  fr: existe et n’a pas été écrit par report-engine ; déplacez le fichier ou utilisez --force
