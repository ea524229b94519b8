# What the app's form says of these keys.

key.servo_axis.mechanism:
  de: Mechanik
  en: Mechanism
  fr: Mécanisme
help.servo_axis.mechanism:
  de: Was das Getriebe antreibt. Entweder die Mechanik mit ihren Bewegungen angeben oder eine Aufzeichnung.
  en: What the gearbox drives. Give either the mechanism with its moves, or a trace.
  fr: Ce que le réducteur entraîne. Indiquer soit le mécanisme avec ses déplacements, soit un enregistrement.
key.servo_axis.stage:
  de: Vorgelege
  en: Stage
  fr: Étage intermédiaire
help.servo_axis.stage:
  de: 'Eine weitere Stufe zwischen Getriebe und Mechanik, etwa ein Riementrieb; nicht bei einer Aufzeichnung. Leer: Das Getriebe treibt die Mechanik unmittelbar.'
  en: 'A further reduction between gearbox and mechanism, such as a belt drive; not with a trace. Empty: the gearbox drives the mechanism itself.'
  fr: 'Une réduction de plus entre réducteur et mécanisme, par exemple par courroie ; pas avec un enregistrement. Vide : le réducteur entraîne le mécanisme sans intermédiaire.'
key.servo_axis.moves:
  de: Bewegungen
  en: Moves
  fr: Déplacements
help.servo_axis.moves:
  de: Ein ganzer Zyklus, also auch der Rückweg. Jede Bewegung hat einen Weg oder Winkel und entweder eine Fahrzeit (mit Rampenzeiten oder einem Bewegungsgesetz) oder Geschwindigkeit und Beschleunigung.
  en: One whole cycle, so the way back too. Each move has a distance or an angle, and either a time (with ramp times or a motion law) or a speed and an acceleration.
  fr: Un cycle entier, retour compris. Chaque déplacement a une course ou un angle, et soit une durée (avec des temps de rampe ou une loi de mouvement), soit une vitesse et une accélération.
key.servo_axis.trace:
  de: Aufzeichnung
  en: Trace
  fr: Enregistrement
help.servo_axis.trace:
  de: 'Statt Mechanik, Vorgelege und Bewegungen: Drehzahl und Moment am Getriebeabtrieb über einen Zyklus, gemessen oder simuliert. Die Haltebremse ist dann anzugeben.'
  en: 'In place of mechanism, stage and moves: the speed and torque at the gearbox output over one cycle, measured or simulated. The holding brake must then be given.'
  fr: 'À la place du mécanisme, de l’étage et des déplacements : vitesse et couple en sortie du réducteur sur un cycle, mesurés ou simulés. Le frein de maintien est alors à indiquer.'
key.servo_axis.bearing:
  de: Lagerung der Last
  en: Bearings of the load
  fr: Paliers de la charge
help.servo_axis.bearing:
  de: Entweder hat die Mechanik eigene Lager, oder ihre Kräfte wirken auf das Abtriebslager des Getriebes. Dann angeben, wo sie angreifen.
  en: Either the mechanism has bearings of its own, or its forces act on the gearbox’s output bearing. In that case, give where they act.
  fr: Soit le mécanisme a ses propres paliers, soit ses efforts portent sur le palier de sortie du réducteur. Indiquer alors où ils s’appliquent.
key.servo_axis.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.servo_axis.life:
  de: Die Betriebsstunden, die das Abtriebslager des Getriebes erreichen soll. Nicht nötig, wenn die Mechanik eigene Lager hat.
  en: The operating hours that the gearbox’s output bearing is to reach. Not needed if the mechanism has its own bearings.
  fr: Les heures de service que le palier de sortie du réducteur doit atteindre. Inutile si le mécanisme a ses propres paliers.
key.servo_axis.brake:
  de: Haltebremse
  en: Holding brake
  fr: Frein de maintien
help.servo_axis.brake:
  de: '„Auch in Pausen“ entlastet den Motor in Pausen ab 1 s ohne Prozesslast. Leer: im Motor, bei Abschaltung, wenn ein Gewicht wirkt, sonst keine; bei einer Aufzeichnung ist die Angabe nötig.'
  en: '“In pauses too” relieves the motor in pauses of 1 s or more without a process load. Empty: in the motor, with power off, where a weight acts, and otherwise none; a trace needs an entry.'
  fr: '« Aussi en pause » soulage le moteur dans les pauses d’au moins 1 s sans charge de travail. Vide : au moteur, hors tension, si un poids agit, sinon aucun ; un enregistrement exige un choix.'
key.servo_axis.ratio:
  de: Übersetzung
  en: Ratio
  fr: Rapport de réduction
help.servo_axis.ratio:
  de: 'Die Übersetzung des Getriebes allein, ohne Vorgelege; nicht bei einem Direktantrieb. Leer: Sie wird mit ausgewählt.'
  en: 'The ratio of the gearbox alone, without the stage; not for a direct drive. Empty: it is selected too.'
  fr: 'Le rapport du réducteur seul, sans l’étage ; pas en entraînement direct. Vide : il est sélectionné lui aussi.'
key.servo_axis.shock_factor:
  de: Stoßfaktor
  en: Shock factor
  fr: Facteur de choc
help.servo_axis.shock_factor:
  de: '$f_s$ aus dem Diagramm des Getriebeherstellers, mindestens 1. Leer: Er wird aus den Anläufen je Stunde geschätzt.'
  en: '$f_s$ from the gearbox maker’s chart, at least 1. Empty: it is estimated from the starts an hour.'
  fr: '$f_s$ d’après le diagramme du fabricant du réducteur, au moins 1. Vide : estimé à partir des démarrages par heure.'
key.servo_axis.accuracy:
  de: Zul. Positionsabweichung
  en: Allowed position error
  fr: Erreur de position admise
help.servo_axis.accuracy:
  de: 'Der zulässige Winkelfehler am Abtrieb aus Verdrehspiel und Verdrehung unter Last, etwa in arcmin. Leer: Er wird nicht geprüft.'
  en: 'The allowed angular error at the output from backlash and twist under load, such as in arcmin. Empty: it is not checked.'
  fr: 'L’erreur angulaire admise en sortie, due au jeu et à la torsion en charge, par exemple en arcmin. Vide : elle n’est pas vérifiée.'
key.servo_axis.max_inertia_ratio:
  de: Zul. Trägheitsverhältnis
  en: Highest inertia ratio
  fr: Rapport d’inertie maximal
help.servo_axis.max_inertia_ratio:
  de: 'Die Trägheit von Last und Getriebe am Motor, geteilt durch die des Rotors. Darüber gibt es eine Warnung. Leer: 10.'
  en: 'The inertia of load and gearbox at the motor, over that of the rotor. Above it there is a warning. Empty: 10.'
  fr: 'L’inertie de la charge et du réducteur ramenée au moteur, divisée par celle du rotor. Au-delà, un avertissement est donné. Vide : 10.'
key.servo_axis.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
help.servo_axis.ambient:
  de: 'Die Temperatur um den Antrieb. Über 40 °C bleibt der Nachweis offen. Leer: 20 °C.'
  en: 'The temperature around the drive. Above 40 °C the verification is incomplete. Empty: 20 °C.'
  fr: 'La température autour de l’entraînement. Au-delà de 40 °C, la justification reste incomplète. Vide : 20 °C.'
help.servo_axis.gearbox:
  de: 'Eine Bezeichnung aus dem Katalog oder eigene Kennwerte; das Wort „none“ steht für einen Direktantrieb. Leer: automatische Auswahl.'
  en: 'A designation from the catalogue, or ratings of your own; the word “none” is a direct drive. Empty: it is selected automatically.'
  fr: 'Une désignation du catalogue ou vos propres caractéristiques ; le mot « none » désigne un entraînement direct. Vide : sélection automatique.'
key.servo_axis.catalog:
  de: Eigener Getriebekatalog
  en: Own gearbox catalogue
  fr: Catalogue de réducteurs
key.servo_axis.motor:
  de: Motor
  en: Motor
  fr: Moteur
help.servo_axis.motor:
  de: 'Eine Bezeichnung aus dem Katalog oder eigene Kennwerte. Leer: automatische Auswahl.'
  en: 'A designation from the catalogue, or ratings of your own. Empty: it is selected automatically.'
  fr: 'Une désignation du catalogue ou vos propres caractéristiques. Vide : sélection automatique.'
key.servo_axis.motor_series:
  de: Motorbaureihe
  en: Motor series
  fr: Série de moteurs
help.servo_axis.motor_series:
  de: 'Beschränkt die Auswahl auf eine Baureihe des Katalogs, etwa 1FK2. Leer: alle Baureihen.'
  en: 'Limits selection to one series of the catalogue, such as 1FK2. Empty: all series.'
  fr: 'Limite la sélection à une série du catalogue, par exemple 1FK2. Vide : toutes les séries.'
key.servo_axis.motor_catalog:
  de: Eigener Motorkatalog
  en: Own motor catalogue
  fr: Catalogue de moteurs
help.servo_axis.motor_catalog:
  de: 'Tabellen (CSV, XLSX) oder einzelne Motoren mit ihren Kennwerten; ausgewählt wird dann nur daraus. Leer: der voreingestellte Katalog.'
  en: 'Tables (CSV, XLSX) or single motors with their ratings; selection then uses only these. Empty: the default catalogue.'
  fr: 'Des tableaux (CSV, XLSX) ou des moteurs avec leurs caractéristiques ; la sélection s’y limite alors. Vide : le catalogue par défaut.'
key.axis_bearing.radial_offset:
  de: Abstand der Radialkraft
  en: Radial force offset
  fr: Distance de l’effort radial
help.axis_bearing.radial_offset:
  de: Der Abstand $x_2$ von der Schulter der Abtriebswelle bis zur Radialkraft, etwa bis zur Mitte von Riemenscheibe oder Ritzel.
  en: The distance $x_2$ from the output shaft’s shoulder to the radial force, such as to the middle of the pulley or pinion.
  fr: La distance $x_2$ entre l’épaulement de l’arbre de sortie et l’effort radial, par exemple le milieu de la poulie ou du pignon.
key.axis_bearing.axial_offset:
  de: Hebelarm der Axialkraft
  en: Lever of the axial force
  fr: Levier de l’effort axial
help.axis_bearing.axial_offset:
  de: 'Der Abstand $y_2$ der Axialkraft von der Wellenachse. Leer: bei einem Ritzel auf dem Getriebe dessen Radius, bei einer senkrechten Drehachse auf ihm aus der Unwucht, sonst 0.'
  en: 'The distance $y_2$ of the axial force from the shaft’s axis. Empty: for a pinion on the gearbox its radius, for a vertical rotary axis on it from the unbalance, and otherwise 0.'
  fr: 'La distance $y_2$ entre l’effort axial et l’axe de l’arbre. Vide : le rayon d’un pignon monté sur le réducteur, d’après le balourd pour un axe rotatif vertical qu’il porte, sinon 0.'
key.axis_bearing.radial_force:
  de: Zusätzliche Radialkraft
  en: Further radial force
  fr: Effort radial ajouté
help.axis_bearing.radial_force:
  de: Sie kommt zu der Kraft hinzu, die aus Mechanik oder Aufzeichnung folgt. Bei einem Vorgelege oder einer Aufzeichnung ohne diese Spalte ist hier die ganze Radialkraft anzugeben.
  en: It adds to the force that follows from the mechanism or trace. With a stage, or a trace without such a column, the whole radial force must be given here.
  fr: Il s’ajoute à l’effort déduit du mécanisme ou de l’enregistrement. Avec un étage, ou un enregistrement sans cette colonne, tout l’effort radial est à indiquer ici.
key.axis_bearing.axial_force:
  de: Zusätzliche Axialkraft
  en: Further axial force
  fr: Effort axial ajouté
help.axis_bearing.axial_force:
  de: 'Sie kommt zu der Kraft hinzu, die aus Mechanik oder Aufzeichnung folgt; bei einem Vorgelege wird keine abgeleitet. Leer: 0.'
  en: 'It adds to the force that follows from the mechanism or trace; with a stage none is derived. Empty: 0.'
  fr: 'Il s’ajoute à l’effort déduit du mécanisme ou de l’enregistrement ; avec un étage, aucun n’est déduit. Vide : 0.'
otherwise.servo_axis.bearing:
  de: "Oder: Die Kräfte wirken auf das Getriebe"
  en: "Or: the forces act on the gearbox"
  fr: "Ou : les efforts s’exercent sur le réducteur"
about.servo-axis:
  de: Riemen, Zahnstange, Spindel oder Drehachse
  en: A belt, rack, screw or rotary axis
  fr: Courroie, crémaillère, vis ou axe rotatif
