# A catalogue's `source`, under its text as it stands there. A source that is not listed is printed unchanged.

cited.Trade data for the NATR series; confirm with the maker:
  de: Händlerangaben zur Baureihe NATR
  en: Trade data for the NATR series
  fr: Données de distributeurs pour la série NATR
cited.Trade data for the NUKR series; confirm with the maker:
  de: Händlerangaben zur Baureihe NUKR
  en: Trade data for the NUKR series
  fr: Données de distributeurs pour la série NUKR
cited.WITTENSTEIN, SP+ MF technical data (2025):
  de: WITTENSTEIN, technische Daten SP+ MF (2025)
  en: WITTENSTEIN, SP+ MF technical data (2025)
  fr: WITTENSTEIN, caractéristiques techniques SP+ MF (2025)
cited.DKM worm gearmotor selection table (2026):
  de: DKM, Auswahltabelle für Schneckengetriebemotoren (2026)
  en: DKM worm gearmotor selection table (2026)
  fr: DKM, tableau de sélection des motoréducteurs à vis sans fin (2026)
cited.Beckhoff, AM8000 operating instructions 4.9.1 (2023), as transcribed by Sparkz400/KinematicsSimulation:
  de: Beckhoff, Betriebsanleitung AM8000 4.9.1 (2023), in der Abschrift von Sparkz400/KinematicsSimulation
  en: Beckhoff, AM8000 operating instructions 4.9.1 (2023), as transcribed by Sparkz400/KinematicsSimulation
  fr: Beckhoff, notice AM8000 4.9.1 (2023), transcrite par Sparkz400/KinematicsSimulation
cited.Siemens, 1FK2 configuration manual (02/2022), as transcribed by Sparkz400/KinematicsSimulation:
  de: Siemens, Projektierungshandbuch 1FK2 (02/2022), in der Abschrift von Sparkz400/KinematicsSimulation
  en: Siemens, 1FK2 configuration manual (02/2022), as transcribed by Sparkz400/KinematicsSimulation
  fr: Siemens, manuel de configuration 1FK2 (02/2022), transcrit par Sparkz400/KinematicsSimulation
cited.A typical four-pole motor for 400 V and 50 Hz; no maker’s product:
  de: Ein typischer vierpoliger Motor für 400 V und 50 Hz; kein Produkt eines Herstellers
  en: A typical four-pole motor for 400 V and 50 Hz; no maker’s product
  fr: Un moteur typique à quatre pôles pour 400 V et 50 Hz ; pas le produit d’un fabricant

# What the reading of a user's catalogue guessed or left out.

catalog.rows_skipped:
  de: 'Katalog {file}: Ausgelassen ist Zeile {lines}.'
  en: 'Catalogue {file}: line {lines} was skipped.'
  fr: 'Catalogue {file} : la ligne {lines} a été ignorée.'
catalog.ratings_missing:
  de: 'Katalog {file}: In Zeile {lines} ist ein Kennwert unbrauchbar und gilt als fehlend.'
  en: 'Catalogue {file}: in line {lines}, a rating cannot be used and counts as missing.'
  fr: 'Catalogue {file} : à la ligne {lines}, une valeur est inutilisable et compte comme absente.'
catalog.sheets_unread:
  de: 'Katalog {file}: Nicht gelesen ist das Blatt {sheets}.'
  en: 'Catalogue {file}: the sheet {sheets} was not read.'
  fr: 'Catalogue {file} : la feuille {sheets} n’a pas été lue.'
catalog.encoding_guessed:
  de: 'Katalog {file}: Seine Zeichenkodierung ist geraten. Die Bezeichnungen vor der Bestellung prüfen.'
  en: 'Catalogue {file}: its encoding was guessed. Check the designations before ordering.'
  fr: 'Catalogue {file} : son encodage a été deviné. Vérifier les désignations avant de commander.'
