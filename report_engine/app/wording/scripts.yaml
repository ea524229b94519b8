# What the pages' scripts say.

script.saved:
  de: gespeichert
  en: saved
  fr: enregistré
script.unsaved:
  de: nicht gespeichert
  en: not saved
  fr: non enregistré
script.restored:
  de: Ihre nicht gespeicherten Änderungen sind wieder da.
  en: Your unsaved changes are back.
  fr: Vos modifications non enregistrées sont rétablies.
script.reloaded:
  de: Die Datei wurde geändert und ist neu geladen.
  en: The file has changed on disk, and was loaded again.
  fr: Le fichier a changé sur le disque et a été rechargé.
script.ended:
  de: Die App läuft nicht mehr.
  en: The app is no longer running.
  fr: L’application est arrêtée.
script.not_sent:
  de: Die Datei kam nicht an. Sie ist zu groß oder wurde eben geändert, oder die App läuft nicht mehr.
  en: The file did not arrive. It is too large or has just been changed, or the app is no longer running.
  fr: Le fichier n’est pas arrivé. Il est trop grand ou vient d’être modifié, ou l’application est arrêtée.
script.opening:
  de: "{file} wird geöffnet und nachgerechnet …"
  en: Opening and recalculating {file}…
  fr: Ouverture et nouveau calcul de {file}…
script.one_file:
  de: Bitte eine Datei nach der anderen.
  en: One file at a time, please.
  fr: Un seul fichier à la fois.
script.unknown_file:
  de: "{file} ist weder ein PDF noch eine Tabelle (CSV, XLSX)."
  en: "{file} is neither a PDF nor a table (CSV, XLSX)."
  fr: "{file} n’est ni un PDF ni un tableau (CSV, XLSX)."
script.drop_on_section:
  de: Diese Auslegung nimmt mehrere Tabellen. Legen Sie die Datei auf dem Abschnitt ab, zu dem sie gehört.
  en: This case takes several tables. Drop the file on the section that it belongs to.
  fr: Ce cas accepte plusieurs tableaux. Déposez le fichier sur la section concernée.
script.no_catalog:
  de: Diese Auslegung hat keinen Katalog.
  en: This case has no catalogue.
  fr: Ce cas n’a pas de catalogue.
script.pasted:
  de: "Angefügte Zeilen: {count}"
  en: "Rows added: {count}"
  fr: "Lignes ajoutées : {count}"
script.name_taken:
  de: Das gibt es hier schon.
  en: That is here already.
  fr: Cela existe déjà ici.
script.mend_first:
  de: Korrigieren Sie zuerst die Eingaben.
  en: Correct the inputs first.
  fr: Corrigez d’abord les données.
script.unprintable:
  de: "Die Schriften des PDFs haben diese Zeichen nicht: {characters}"
  en: "The PDF’s fonts lack these characters: {characters}"
  fr: "Les polices du PDF n’ont pas ces caractères : {characters}"
