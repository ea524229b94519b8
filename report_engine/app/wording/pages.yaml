# The app's own pages and dialogs.

app.language:
  de: Sprache
  en: Language
  fr: Langue
app.close:
  de: Schließen
  en: Close
  fr: Fermer
app.cancel:
  de: Abbrechen
  en: Cancel
  fr: Annuler
app.save:
  de: Speichern
  en: Save
  fr: Enregistrer
app.open:
  de: Öffnen
  en: Open
  fr: Ouvrir
app.choose:
  de: Entscheiden …
  en: Choose…
  fr: Choisir…
app.automatic:
  de: automatisch
  en: automatic
  fr: automatique
app.name:
  de: Name
  en: Name
  fr: Nom
app.title:
  de: Titel
  en: Title
  fr: Titre
app.too_large:
  de: Die Datei ist größer als die Grenze von {limit} MB.
  en: The file is larger than the limit of {limit} MB.
  fr: Le fichier dépasse la limite de {limit} Mo.
app.start_project:
  de: Ein Projekt beginnen
  en: Start a project
  fr: Commencer un projet
app.start_explained:
  de: Der Ordner {folder} hat noch keine Auslegung. Firma, Logo und Farbe erscheinen auf jedem Bericht. Alles lässt sich später ändern.
  en: The folder {folder} has no case yet. Company, logo and colour appear on every report. You can change them later.
  fr: Le dossier {folder} n’a encore aucun cas. La société, le logo et la couleur figurent sur chaque rapport. Tout reste modifiable.
app.start:
  de: Projekt anlegen
  en: Start the project
  fr: Créer le projet
app.company:
  de: Firma und Logo
  en: Company and logo
  fr: Société et logo
app.company_name:
  de: Firma
  en: Company
  fr: Société
app.address:
  de: Anschrift
  en: Address
  fr: Adresse
app.logo:
  de: Logo (SVG, PNG oder JPEG)
  en: Logo (SVG, PNG or JPEG)
  fr: Logo (SVG, PNG ou JPEG)
app.colour:
  de: Farbe
  en: Colour
  fr: Couleur
app.report_language:
  de: Sprache der Berichte
  en: Language of reports
  fr: Langue des rapports
app.decimal:
  de: Zahlen wie 1.500
  en: Numbers such as 1.500
  fr: Nombres tels que 1.500
app.decimal.ask:
  de: "sind mehrdeutig: nachfragen"
  en: "are ambiguous: ask"
  fr: "sont ambigus : demander"
app.decimal.comma:
  de: bedeuten 1500 (Dezimalkomma)
  en: mean 1500 (decimal comma)
  fr: valent 1500 (virgule décimale)
app.decimal.point:
  de: bedeuten 1,5 (Dezimalpunkt)
  en: mean 1.5 (decimal point)
  fr: valent 1,5 (point décimal)
app.cases:
  de: Auslegungen
  en: Cases
  fr: Cas
app.case:
  de: Auslegung
  en: Case
  fr: Cas
app.selection:
  de: Auswahl
  en: Selection
  fr: Sélection
app.no_cases:
  de: Noch keine Auslegung. Beginnen Sie mit „Neue Auslegung“.
  en: No case yet. Begin with “New case”.
  fr: Aucun cas pour l’instant. Commencez par « Nouveau cas ».
app.new_case:
  de: Neue Auslegung
  en: New case
  fr: Nouveau cas
app.what_to_size:
  de: Was soll ausgelegt werden?
  en: What is to be sized?
  fr: Que faut-il dimensionner ?
app.own_method:
  de: Eigenes Verfahren Ihrer Firma
  en: Your company’s own method
  fr: Méthode propre à votre société
app.from_example:
  de: Mit Beispielwerten beginnen
  en: Start with example values
  fr: Partir d’un exemple
app.from_nothing:
  de: Leer beginnen
  en: Start empty
  fr: Partir de zéro
app.duplicate:
  de: Duplizieren
  en: Duplicate
  fr: Dupliquer
app.copy_of:
  de: "{title} (Kopie)"
  en: "{title} (copy)"
  fr: "{title} (copie)"
app.unsaved:
  de: nicht gespeichert
  en: not saved
  fr: non enregistré
app.not_calculated:
  de: Nicht berechnet
  en: Not calculated
  fr: Non calculé
app.open_pdf:
  de: Archiviertes PDF öffnen …
  en: Open an archived PDF…
  fr: Ouvrir un PDF archivé…
app.drop_hint:
  de: Sie können ein archiviertes PDF oder einen Katalog (CSV, XLSX) auch auf diese Seite ziehen.
  en: You can also drop an archived PDF or a catalogue (CSV, XLSX) on this page.
  fr: Vous pouvez aussi déposer sur cette page un PDF archivé ou un catalogue (CSV, XLSX).
app.drop_here:
  de: Archiviertes PDF oder Katalog hier ablegen
  en: Drop an archived PDF or a catalogue here
  fr: Déposez ici un PDF archivé ou un catalogue
app.verified:
  de: Die Auslegung stammt aus {file}. Der Bericht ist unverändert, und die Nachrechnung stimmt.
  en: The case is from {file}. The report is unchanged, and recalculating it gives the same results.
  fr: Le cas provient de {file}. Le rapport est intact et le nouveau calcul concorde.
app.differs:
  de: "Die Auslegung stammt aus {file}, aber der Bericht weicht von der Nachrechnung ab:"
  en: "The case is from {file}, but the report differs from its recalculation:"
  fr: "Le cas provient de {file}, mais le rapport diffère du nouveau calcul :"
app.undo:
  de: Rückgängig
  en: Undo
  fr: Annuler la modification
app.redo:
  de: Wiederholen
  en: Redo
  fr: Rétablir
app.needs_pango:
  de: "PDF: Pango installieren"
  en: "PDF: install Pango"
  fr: "PDF : installer Pango"
app.install_pango:
  de: "PDFs brauchen die Bibliothek Pango. Führen Sie dies aus und starten Sie die App neu: {command}"
  en: "PDFs need the Pango library. Run this, then start the app again: {command}"
  fr: "Les PDF demandent la bibliothèque Pango. Exécutez ceci, puis relancez l’application : {command}"
app.ended:
  de: Die App läuft nicht mehr. Diese Seite rechnet und speichert nicht.
  en: The app is no longer running. This page neither calculates nor saves.
  fr: L’application est arrêtée. Cette page ne calcule plus et n’enregistre plus.
app.changed_on_disk:
  de: Die Datei wurde inzwischen geändert.
  en: The file has changed on disk.
  fr: Le fichier a changé sur le disque.
app.conflict_explained:
  de: "{file} wurde von anderer Seite geändert oder gelöscht, seit Sie die Datei geöffnet haben. Nichts wurde überschrieben."
  en: Something else has changed or deleted {file} since you opened it. Nothing was overwritten.
  fr: "{file} a été modifié ou supprimé ailleurs depuis son ouverture. Rien n’a été écrasé."
app.keep_both:
  de: "Beide behalten: meine Fassung als neue Auslegung speichern"
  en: "Keep both: save mine as a new case"
  fr: "Garder les deux : enregistrer ma version comme nouveau cas"
app.keep_mine:
  de: "Meine behalten: die Datei überschreiben"
  en: "Keep mine: overwrite the file"
  fr: "Garder la mienne : écraser le fichier"
app.keep_theirs:
  de: "Die Datei neu laden: meine Änderungen verwerfen"
  en: "Reload the file: discard my changes"
  fr: "Recharger le fichier : abandonner mes modifications"
