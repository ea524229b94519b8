# The result beside the form, the sweep, and catalogues.

app.result:
  de: Ergebnis
  en: Result
  fr: Résultat
app.old_result:
  de: "Veraltetes Ergebnis: Es gilt nicht für die jetzigen Eingaben."
  en: "Old result: it is not for the present inputs."
  fr: "Résultat ancien : il ne vaut pas pour les données actuelles."
app.still_missing:
  de: Für ein Ergebnis fehlt noch
  en: Still needed for a result
  fr: Il manque encore pour un résultat
app.to_mend:
  de: Bitte korrigieren
  en: Please correct
  fr: À corriger
app.to_check:
  de: Bitte prüfen
  en: Please check
  fr: À vérifier
app.candidates:
  de: Kandidaten
  en: Candidates
  fr: Candidats
app.candidates_explained:
  de: Ein Klick legt einen fest.
  en: Click one to pin it.
  fr: Cliquez sur un candidat pour l’imposer.
app.no_candidates:
  de: Kein Katalogeintrag passt zu diesen Eingaben. Geben Sie die Kennwerte des Lieferanten ein oder lesen Sie einen Katalog ein.
  en: Nothing in the catalogue fits these inputs. Enter the supplier’s ratings, or add a catalogue.
  fr: Rien dans le catalogue ne convient à ces données. Saisissez les caractéristiques du fournisseur ou ajoutez un catalogue.
app.tried_with:
  de: Jeder ist mit {products} gerechnet.
  en: Each is calculated with {products}.
  fr: Chacun est calculé avec {products}.
app.why:
  de: Maßgebend
  en: Deciding check
  fr: Vérification déterminante
app.is_pinned:
  de: festgelegt
  en: pinned
  fr: imposé
app.is_selected:
  de: automatisch gewählt
  en: selected for you
  fr: choisi automatiquement
app.unpin:
  de: Wieder automatisch wählen
  en: Select for me again
  fr: Revenir au choix automatique
app.more_candidates:
  de: Mehr zeigen ({count})
  en: Show more ({count})
  fr: Afficher plus ({count})
app.sweep:
  de: Wert variieren
  en: Sweep a number
  fr: Faire varier une valeur
app.sweep_this:
  de: Diesen Wert variieren
  en: Sweep this number
  fr: Faire varier cette valeur
app.vary:
  de: Wert
  en: Number
  fr: Valeur
app.from:
  de: Von
  en: From
  fr: De
app.to:
  de: Bis
  en: To
  fr: À
app.calculate:
  de: Berechnen
  en: Calculate
  fr: Calculer
app.catalogs:
  de: Eigene Kataloge
  en: Your catalogues
  fr: Vos catalogues
app.catalogs_explained:
  de: Tabellen der Hersteller, aus denen alle Auslegungen dieses Projekts wählen.
  en: Makers’ tables that all cases of this project select from.
  fr: Tableaux des fabricants dans lesquels choisissent tous les cas de ce projet.
app.add_catalog:
  de: Katalog einlesen …
  en: Add a catalogue…
  fr: Ajouter un catalogue…
app.stop_using:
  de: Nicht mehr verwenden
  en: Stop using it
  fr: Ne plus l’utiliser
app.match_columns:
  de: Spalten zuordnen
  en: Match the columns
  fr: Associer les colonnes
app.catalog_of:
  de: Katalog für
  en: Catalogue of
  fr: Catalogue de
app.our_column:
  de: Kennwert
  en: Rating
  fr: Caractéristique
app.their_column:
  de: Spalte der Datei
  en: Column in the file
  fr: Colonne du fichier
app.one_value:
  de: Oder ein Wert für alle
  en: Or one value for all
  fr: Ou une valeur pour tous
app.read_as:
  de: Gelesen als
  en: Read as
  fr: Lu comme
app.pattern_explained:
  de: Überschriften in geschweiften Klammern setzen die Bezeichnung aus mehreren Spalten zusammen.
  en: Headings in curly brackets put the designation together from several columns.
  fr: Des en-têtes entre accolades composent la désignation à partir de plusieurs colonnes.
app.rows_read:
  de: "Gelesene Zeilen: {count}."
  en: "Rows read: {count}."
  fr: "Lignes lues : {count}."
app.catalog_for_case:
  de: Die Datei kommt ins Projekt, und die Auslegung wird mit der Zuordnung gespeichert. Sie wählt dann nur aus ihren eigenen Katalogen.
  en: The file is copied into the project, and the case is saved with the mapping. It then selects from its own catalogues only.
  fr: Le fichier est copié dans le projet et le cas est enregistré avec cette association. Il ne choisit alors que dans ses propres catalogues.
app.catalog_for_project:
  de: Die Datei kommt ins Projekt. Alle Auslegungen ohne eigenen Katalog wählen dann aus Ihren Katalogen statt aus dem mitgelieferten.
  en: The file is copied into the project. All cases without a catalogue of their own then select from your catalogues, not from the shipped one.
  fr: Le fichier est copié dans le projet. Les cas sans catalogue propre choisissent alors dans vos catalogues, et non dans celui fourni.
app.calculating:
  de: Wird berechnet …
  en: Calculating…
  fr: Calcul en cours…
app.sweep_points:
  de: Aus {count} Punkten. Ein schmaler Bereich dazwischen, etwa eine Resonanz, kann unentdeckt bleiben.
  en: From {count} points. A narrow range between them, such as a resonance, can be missed.
  fr: D’après {count} points. Une plage étroite entre eux, une résonance par exemple, peut passer inaperçue.
app.catalog_replaces:
  de: Eine frühere Datei gleichen Namens wird nicht mehr verwendet.
  en: An earlier file of the same name is no longer used.
  fr: Un fichier antérieur du même nom n’est plus utilisé.
app.one_sheet:
  de: Nur dieses Blatt wird gelesen. Für ein weiteres lesen Sie die Datei noch einmal ein.
  en: Only this sheet is read. For another, add the file again.
  fr: Seule cette feuille est lue. Pour une autre, ajoutez de nouveau le fichier.
