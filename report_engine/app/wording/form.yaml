# The form.

app.form_hint:
  de: Geben Sie jeden Wert mit Einheit ein, etwa 500 mm oder 0,3 s. Felder mit * sind nötig. Zum gewählten Feld erscheint hier die Hilfe.
  en: Type each value with its unit, such as 500 mm or 0.3 s. Fields with * are needed. Help for the field that you are in appears here.
  fr: Saisissez chaque valeur avec son unité, par exemple 500 mm ou 0,3 s. Les champs marqués * sont requis. L’aide du champ actif s’affiche ici.
app.to_result:
  de: Zum Ergebnis
  en: Go to the result
  fr: Aller au résultat
app.values:
  de: Angaben
  en: Data
  fr: Données
app.more:
  de: Weitere
  en: More
  fr: Plus
app.details:
  de: Im Einzelnen angeben
  en: Give details
  fr: Détailler
app.own_ratings:
  de: Kennwerte selbst eingeben
  en: Enter the ratings yourself
  fr: Saisir les caractéristiques
app.selected:
  de: wird gewählt
  en: is selected for you
  fr: choix automatique
app.assumed:
  de: "{value} angenommen"
  en: "{value} assumed"
  fr: "{value} supposé"
app.example:
  de: z. B. {value}
  en: e.g. {value}
  fr: p. ex. {value}
app.at_least:
  de: Mindestens {value}.
  en: At least {value}.
  fr: Au moins {value}.
app.at_most:
  de: Höchstens {value}.
  en: At most {value}.
  fr: Au plus {value}.
app.yes:
  de: Ja
  en: Yes
  fr: Oui
app.no:
  de: Nein
  en: No
  fr: Non
app.rating_row:
  de: Zeile mit Kennwerten
  en: Row of ratings
  fr: Ligne de caractéristiques
app.case_file:
  de: Gespeicherte Auslegung
  en: A saved case
  fr: Cas enregistré
app.what_changes:
  de: Was ändert sich?
  en: What changes?
  fr: Qu’est-ce qui change ?
app.choose_file:
  de: Datei wählen …
  en: Choose a file…
  fr: Choisir un fichier…
app.up:
  de: Nach oben
  en: Move up
  fr: Monter
app.down:
  de: Nach unten
  en: Move down
  fr: Descendre
app.remove:
  de: Entfernen
  en: Remove
  fr: Supprimer
app.paste:
  de: Aus Tabelle einfügen
  en: Paste from a spreadsheet
  fr: Coller depuis un tableur
app.paste_explained:
  de: Kopieren Sie die Zellen in Ihrer Tabelle, am besten mit Überschriften, und fügen Sie sie hier ein.
  en: Copy the cells in your spreadsheet, best with their headings, and paste them here.
  fr: Copiez les cellules de votre tableur, de préférence avec leurs en-têtes, et collez-les ici.
app.has_headings:
  de: Die erste Zeile hat Überschriften
  en: The first row has headings
  fr: La première ligne contient les en-têtes
app.column:
  de: Spalte {number}
  en: Column {number}
  fr: Colonne {number}
app.which_column:
  de: Was ist das?
  en: What is this?
  fr: Qu’est-ce ?
app.leave_out:
  de: Weglassen
  en: Leave out
  fr: Ignorer
app.settle_columns:
  de: Sagen Sie zu jeder Spalte, was sie ist, oder lassen Sie sie weg. Keine Angabe darf zweimal vorkommen, und jede Einheit muss passen.
  en: Say what each column is, or leave it out. No two columns may be the same, and each unit must fit.
  fr: Indiquez ce qu’est chaque colonne, ou ignorez-la. Deux colonnes ne peuvent être identiques, et chaque unité doit convenir.
app.add_rows:
  de: Zeilen anfügen ({count})
  en: Add the rows ({count})
  fr: Ajouter les lignes ({count})
