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
