# What can keep a PDF from being printed.

pdf.no_pango:
  de: 'braucht die Bibliothek Pango. Führen Sie aus: {command}. HTML, JSON und Word gehen auch ohne sie'
  en: "needs the Pango library. Run: {command}. '--format html,json,docx' works without it"
  fr: 'nécessite la bibliothèque Pango. Exécutez : {command}. HTML, JSON et Word fonctionnent sans elle'
pdf.no_python:
  de: wird in einem eigenen Python-Prozess gedruckt, aber in {folder} liegt kein Python; setzen Sie sys.executable auf dessen Pfad
  en: is printed in a Python process of its own, but there is no Python in {folder}; set sys.executable to its path
  fr: s’imprime dans un processus Python distinct, mais {folder} ne contient pas Python ; indiquez son chemin dans sys.executable
pdf.no_room:
  de: 'kann seine Schriften nicht in den temporären Ordner schreiben: {cause}; schaffen Sie Platz, oder setzen Sie TMPDIR'
  en: 'cannot write its fonts into the temporary folder: {cause}; make room, or set TMPDIR'
  fr: 'ne peut pas écrire ses polices dans le dossier temporaire : {cause} ; libérez de l’espace ou définissez TMPDIR'
pdf.font_not_resolved:
  de: >-
    würde in einer falschen Schrift gesetzt, weil Pango {font} im temporären Ordner {folder} nicht findet; legen Sie
    einen Ordner an, dessen Pfad keine Umlaute oder Akzente hat, etwa C:\Temp, setzen Sie die Umgebungsvariable TMPDIR
    darauf und starten Sie neu
  en: >-
    would be set in a wrong font, as Pango does not find {font} in the temporary folder {folder}; make a folder whose
    path has no umlauts or accents, such as C:\Temp, set the environment variable TMPDIR to it, and start again
  fr: >-
    serait composé dans une mauvaise police, car Pango ne trouve pas {font} dans le dossier temporaire {folder} ; créez
    un dossier dont le chemin n’a ni tréma ni accent, par exemple C:\Temp, indiquez-le dans la variable d’environnement
    TMPDIR et relancez le programme
pdf.press_killed:
  de: sein Prozess wurde zweimal abgebrochen; fehlt dem Rechner Arbeitsspeicher?
  en: its process was killed twice; is the machine short of memory?
  fr: son processus a été arrêté deux fois ; l’ordinateur manque-t-il de mémoire ?
pdf.press_failed:
  de: 'sein Prozess endete zweimal ohne Ergebnis. Seine letzte Meldung: {cause}'
  en: 'its process ended twice without a result. It last said: {cause}'
  fr: 'son processus s’est terminé deux fois sans résultat. Son dernier message : {cause}'
pdf.outside_address:
  de: verweisen auf {address}; ein Bericht lädt nichts nach, betten Sie die Datei also ein
  en: refer to {address}; a report fetches nothing, so embed it
  fr: font référence à {address} ; un rapport ne charge rien, intégrez donc le fichier
pdf.missing_glyphs:
  de: enthalten Zeichen, die keine Schrift hat ({codes}); tragen Sie eine passende unter `fonts` in den Einstellungen ein
  en: have glyphs that no font has ({codes}); add one to `fonts` in the settings
  fr: contiennent des caractères absents de toutes les polices ({codes}) ; ajoutez-en une sous `fonts` dans les paramètres
pdf.cmyk:
  de: enthalten ein Bild in CMYK oder eine Farbe mit device-cmyk(); das PDF/A ist in RGB
  en: have a picture in CMYK or a device-cmyk() colour; the PDF/A is in RGB
  fr: contiennent une image en CMJN ou une couleur device-cmyk() ; le PDF/A est en RVB
