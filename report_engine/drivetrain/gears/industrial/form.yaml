# What the app's form says of these keys.

key.gear_unit.series:
  de: Baureihe
  en: Series
  fr: Série
help.gear_unit.series:
  de: Die Baureihe dieses Getriebes, etwa R oder K. Auf eine Baureihe lässt sich die Auswahl beschränken.
  en: This gear unit’s series, such as R or K. Selection can be limited to one series.
  fr: La série de ce réducteur, par exemple R ou K. La sélection peut être limitée à une série.
key.gear_unit.kind:
  de: Getriebeart
  en: Kind of gear
  fr: Type d’engrenage
help.gear_unit.kind:
  de: 'Nur ein Schneckengetriebe, auch mit Stirnradstufe, wird anders gerechnet. Leer: Schneckengetriebe, wenn der Wirkungsgrad unter 0,9 liegt.'
  en: 'Only a worm gear, also one with a helical stage, is calculated differently. Empty: a worm gear if the efficiency is below 0.9.'
  fr: 'Seul un réducteur à vis, même avec un étage cylindrique, est calculé autrement. Vide : à vis si le rendement est inférieur à 0,9.'
key.gear_unit.ratio:
  de: Übersetzung
  en: Ratio
  fr: Rapport de réduction
help.gear_unit.ratio:
  de: 'Die genaue Gesamtübersetzung: Antriebsdrehzahl geteilt durch Abtriebsdrehzahl.'
  en: 'The exact overall ratio: input speed over output speed.'
  fr: 'Le rapport total exact : la vitesse d’entrée divisée par la vitesse de sortie.'
key.gear_unit.rated_torque:
  de: Nennmoment
  en: Rated torque
  fr: Couple nominal
help.gear_unit.rated_torque:
  de: Das dauernd zulässige Abtriebsmoment beim Betriebsfaktor 1, bei SEW „Ma max“. Nicht das Moment, das ein bestimmter Motor liefert.
  en: The continuous output torque at a service factor of 1, which SEW calls “Ma max”. It is not the torque that a certain motor gives.
  fr: Le couple de sortie permanent pour un facteur de service de 1, « Ma max » chez SEW. Ce n’est pas le couple fourni par un moteur donné.
key.gear_unit.input_speed:
  de: Katalogdrehzahl
  en: Catalogue speed
  fr: Vitesse du catalogue
help.gear_unit.input_speed:
  de: 'Die Antriebsdrehzahl, für die das Nennmoment gilt. Leer: 1400 1/min.'
  en: 'The input speed that the rated torque is for. Empty: 1400 1/min.'
  fr: 'La vitesse d’entrée pour laquelle vaut le couple nominal. Vide : 1400 tr/min.'
key.gear_unit.efficiency:
  de: Wirkungsgrad
  en: Efficiency
  fr: Rendement
help.gear_unit.efficiency:
  de: 'Der Wirkungsgrad im Betrieb, etwa 0,75 oder 75 %; bei einem Schneckengetriebe nötig. Leer: 0,98 je Stufe.'
  en: 'The running efficiency, such as 0.75 or 75 %; required for a worm gear. Empty: 0.98 for each stage.'
  fr: 'Le rendement en marche, par exemple 0,75 ou 75 % ; requis pour un réducteur à vis. Vide : 0,98 par étage.'
key.gear_unit.stages:
  de: Stufenzahl
  en: Number of stages
  fr: Nombre d’étages
help.gear_unit.stages:
  de: Nötig, wenn der Wirkungsgrad fehlt. Jede Stufe zählt dann mit 0,98.
  en: Required if the efficiency is missing. Each stage then counts as 0.98.
  fr: Requis si le rendement manque. Chaque étage compte alors pour 0,98.
key.gear_unit.peak_torque:
  de: Spitzenmoment
  en: Peak torque
  fr: Couple de pointe
help.gear_unit.peak_torque:
  de: 'Das kurzzeitig zulässige Abtriebsmoment, beim Anlauf und beim Bremsen. Leer: das 1,5-Fache des Nennmoments, bei einem Schneckengetriebe das Doppelte.'
  en: 'The output torque that it bears briefly, in a start or a stop. Empty: 1.5 times the rated torque, or twice for a worm gear.'
  fr: 'Le couple de sortie admis brièvement, au démarrage et au freinage. Vide : 1,5 fois le couple nominal, ou le double pour un réducteur à vis.'
key.gear_unit.max_speed:
  de: Höchste Antriebsdrehzahl
  en: Highest input speed
  fr: Vitesse d’entrée maximale
help.gear_unit.max_speed:
  de: 'Die höchste zulässige Antriebsdrehzahl. Leer: Über dem 1,3-Fachen der Katalogdrehzahl bleibt die Prüfung offen.'
  en: 'The highest allowed input speed. Empty: above 1.3 times the catalogue speed, the check is incomplete.'
  fr: 'La vitesse d’entrée maximale admissible. Vide : au-delà de 1,3 fois la vitesse du catalogue, la vérification reste incomplète.'
key.gear_unit.radial_force:
  de: Zulässige Querkraft
  en: Allowed radial force
  fr: Force radiale admissible
help.gear_unit.radial_force:
  de: Die zulässige Querkraft in der Mitte des Abtriebswellenendes. Nötig, wenn die Welle eine Querkraft trägt.
  en: The allowed radial force at the middle of the output shaft. Needed if the shaft carries such a force.
  fr: La force radiale admissible au milieu du bout d’arbre de sortie. Nécessaire si l’arbre supporte une telle force.
key.gear_unit.inertia:
  de: Eigenträgheit
  en: Own inertia
  fr: Inertie propre
help.gear_unit.inertia:
  de: 'Das Massenträgheitsmoment des Getriebes, bezogen auf den Antrieb. Leer: 0.'
  en: 'The gear unit’s moment of inertia, referred to its input. Empty: 0.'
  fr: 'Le moment d’inertie du réducteur, ramené à l’entrée. Vide : 0.'
key.gear_unit.min_frame:
  de: Kleinste Motorbaugröße
  en: Smallest motor frame
  fr: Hauteur d’axe minimale
help.gear_unit.min_frame:
  de: 'Die kleinste IEC-Baugröße, die sich anbauen lässt, etwa 63. Leer: Der Anbau wird nicht geprüft.'
  en: 'The smallest IEC frame that can be fitted, such as 63. Empty: the fit is not checked.'
  fr: 'La plus petite taille CEI qui peut être montée, par exemple 63. Vide : le montage n’est pas vérifié.'
key.gear_unit.max_frame:
  de: Größte Motorbaugröße
  en: Largest motor frame
  fr: Hauteur d’axe maximale
help.gear_unit.max_frame:
  de: 'Die größte IEC-Baugröße, die sich anbauen lässt, etwa 132. Leer: Der Anbau wird nicht geprüft.'
  en: 'The largest IEC frame that can be fitted, such as 132. Empty: the fit is not checked.'
  fr: 'La plus grande taille CEI qui peut être montée, par exemple 132. Vide : le montage n’est pas vérifié.'
