# What the app's form says of these keys.

key.gearmotor_keys.supply:
  de: Speisung
  en: Supply
  fr: Alimentation
help.gearmotor_keys.supply:
  de: Am Netz hat der Motor eine Drehzahl und bestimmt seine Rampen selbst. Am Umrichter folgt er den Bewegungen, die Sie angeben.
  en: On the mains the motor has one speed and sets its own ramps. On an inverter it follows the moves that you give.
  fr: Sur le réseau, le moteur a une seule vitesse et fixe lui-même ses rampes. Sur variateur, il suit les déplacements que vous indiquez.
key.gearmotor.mechanism:
  de: Mechanik
  en: Mechanism
  fr: Mécanisme
help.gearmotor.mechanism:
  de: Was das Getriebe antreibt, etwa ein Förderer, ein Hubwerk, ein Fahrwerk oder ein Drehtisch.
  en: What the gear unit drives, such as a conveyor, a hoist, a car on wheels or a turntable.
  fr: Ce que le réducteur entraîne, par exemple un convoyeur, un levage, un chariot sur roues ou une table tournante.
key.gearmotor.stage:
  de: Vorgelege
  en: Stage
  fr: Étage intermédiaire
help.gearmotor.stage:
  de: 'Eine weitere Stufe zwischen Getriebe und Mechanik, etwa ein Kettentrieb. Leer: Das Getriebe treibt die Mechanik unmittelbar.'
  en: 'A further reduction between gear unit and mechanism, such as a chain drive. Empty: the gear unit drives the mechanism itself.'
  fr: 'Une réduction de plus entre réducteur et mécanisme, par exemple par chaîne. Vide : le réducteur entraîne le mécanisme sans intermédiaire.'
key.gearmotor.running:
  de: Lauf in einer Richtung
  en: Running one way
  fr: Marche dans un seul sens
help.gearmotor.running:
  de: Für einen Antrieb, der durchläuft oder immer gleich anläuft. Entweder dies oder die Bewegungen angeben; ein Hubwerk braucht Bewegungen.
  en: For a drive that keeps running, or always starts in the same way. Give either this or the moves; a hoist needs moves.
  fr: Pour un entraînement qui tourne en continu ou démarre toujours de la même façon. Indiquer soit ceci, soit les déplacements ; un levage exige des déplacements.
key.gearmotor.moves:
  de: Bewegungen
  en: Moves
  fr: Déplacements
help.gearmotor.moves:
  de: 'Statt des Laufs in einer Richtung: ein ganzer Zyklus, also auch der Rückweg. Am Netz haben alle Bewegungen dieselbe Geschwindigkeit und keine Rampen. Am Umrichter hat jede eine Fahrzeit oder Geschwindigkeit und Beschleunigung.'
  en: 'In place of running one way: one whole cycle, so the way back too. On the mains all moves have the same speed, and no ramps. On an inverter each has a time, or a speed and an acceleration.'
  fr: 'À la place de la marche dans un seul sens : un cycle entier, retour compris. Sur le réseau, tous ont la même vitesse, sans rampes. Sur variateur, chacun a une durée, ou une vitesse et une accélération.'
help.gearmotor_move.speed:
  de: Ohne Vorzeichen, bei einer Drehachse deren Drehzahl. Am Netz nötig und in allen Bewegungen gleich. Am Umrichter statt der Fahrzeit, zusammen mit der Beschleunigung.
  en: Without a sign, and for a rotary axis its speed of rotation. On the mains it is required, and the same in all moves. On an inverter it takes the place of the time, together with the acceleration.
  fr: Sans signe, et pour un axe rotatif sa vitesse de rotation. Sur le réseau, elle est requise et identique pour tous les déplacements. Sur variateur, elle remplace la durée, avec l’accélération.
key.gearmotor.bearing:
  de: Lagerung der Last
  en: Bearings of the load
  fr: Paliers de la charge
help.gearmotor.bearing:
  de: Entweder hat die Mechanik eigene Lager, oder ein Kettenrad, eine Scheibe oder ein Rad belastet die Abtriebswelle. Die Querkraft wird nie aus der Mechanik abgeleitet.
  en: Either the mechanism has bearings of its own, or a sprocket, a pulley or a wheel loads the output shaft. The radial force is never derived from the mechanism.
  fr: Soit le mécanisme a ses propres paliers, soit un pignon, une poulie ou une roue charge l’arbre de sortie. L’effort radial n’est jamais déduit du mécanisme.
key.gearmotor_keys.hours_per_day:
  de: Tägliche Betriebsdauer
  en: Operating hours a day
  fr: Durée de marche par jour
help.gearmotor_keys.hours_per_day:
  de: Die Betriebsstunden je Tag, höchstens 24. Sie gehen in den Betriebsfaktor ein.
  en: The hours in service each day, at most 24. The service factor depends on them.
  fr: Les heures de service par jour, 24 au plus. Le facteur de service en dépend.
key.gearmotor_keys.load_class:
  de: Belastungsart
  en: Load class
  fr: Classe de charge
help.gearmotor_keys.load_class:
  de: 'Wie stoßartig die angetriebene Maschine läuft. Am Netz erhöht eine große Trägheit die Klasse. Leer: I; an einer Kurve mindestens II.'
  en: 'How much the driven machine jolts. On the mains a large inertia raises the class. Empty: I; at a cam it is at least II.'
  fr: 'Les chocs de la machine entraînée. Sur le réseau, une forte inertie relève la classe. Vide : I ; pour une came, au moins II.'
key.gearmotor_keys.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
help.gearmotor_keys.ambient:
  de: 'Die Temperatur um den Antrieb. Über 40 °C bleibt der Nachweis offen. Leer: 20 °C.'
  en: 'The temperature around the drive. Above 40 °C the verification is incomplete. Empty: 20 °C.'
  fr: 'La température autour de l’entraînement. Au-delà de 40 °C, la justification reste incomplète. Vide : 20 °C.'
key.gearmotor_keys.speed_tolerance:
  de: Drehzahltoleranz
  en: Speed tolerance
  fr: Tolérance de vitesse
help.gearmotor_keys.speed_tolerance:
  de: 'Nur am Netz: wie weit die Abtriebsdrehzahl von der geforderten abweichen darf. Leer: 5 %.'
  en: 'Only on the mains: how far the output speed may be from the required one. Empty: 5 %.'
  fr: 'Seulement sur le réseau : l’écart admis entre la vitesse de sortie et la vitesse requise. Vide : 5 %.'
key.gearmotor_keys.service_factor:
  de: Betriebsfaktor
  en: Service factor
  fr: Facteur de service
help.gearmotor_keys.service_factor:
  de: '$f_B$ aus dem Diagramm des Getriebeherstellers, mindestens 1. Leer: Er wird aus Belastungsart, Betriebsdauer und Anläufen geschätzt.'
  en: '$f_B$ from the gear maker’s chart, at least 1. Empty: it is estimated from the load class, the hours and the starts.'
  fr: '$f_B$ d’après le diagramme du fabricant du réducteur, au moins 1. Vide : estimé à partir de la classe de charge, des heures et des démarrages.'
key.gearmotor_keys.brake:
  de: Bremse
  en: Brake
  fr: Frein
help.gearmotor_keys.brake:
  de: 'Die Bremse im Motor schließt in jeder Pause. Eine externe wird nicht geprüft. Leer: im Motor, wenn ein Gewicht wirkt oder ein Bremsmoment angegeben ist, sonst keine.'
  en: 'The motor’s brake closes in every pause. An external one is not checked. Empty: in the motor, where a weight acts or a brake torque is given, and otherwise none.'
  fr: 'Le frein du moteur se ferme à chaque pause. Un frein externe n’est pas vérifié. Vide : au moteur si un poids agit ou si un couple de freinage est indiqué, sinon aucun.'
key.gearmotor_keys.brake_torque:
  de: Bremsmoment
  en: Brake torque
  fr: Couple de freinage
help.gearmotor_keys.brake_torque:
  de: 'Das Moment der Bremse an der Motorwelle. Leer: der Kennwert des Motors; hat er keinen, nennt der Bericht das zu bestellende Moment.'
  en: 'The brake’s torque at the motor’s shaft. Empty: the motor’s rating; if it has none, the report gives the torque to order.'
  fr: 'Le couple du frein sur l’arbre du moteur. Vide : la caractéristique du moteur ; à défaut, le rapport indique le couple à commander.'
key.gearmotor_keys.cooling:
  de: Kühlung
  en: Cooling
  fr: Refroidissement
help.gearmotor_keys.cooling:
  de: 'Ein Eigenlüfter kühlt bei kleiner Drehzahl und in den Pausen schlechter, ein Fremdlüfter immer gleich. Leer: Eigenlüfter.'
  en: 'The motor’s own fan cools less at low speed and in the pauses. A forced fan always cools the same. Empty: its own fan.'
  fr: 'Un moteur autoventilé refroidit moins à basse vitesse et en pause ; une ventilation forcée refroidit toujours autant. Vide : autoventilé.'
key.gearmotor_keys.base_frequency:
  de: Eckfrequenz
  en: Base frequency
  fr: Fréquence de base
help.gearmotor_keys.base_frequency:
  de: 'Nur am Umrichter: bis zu dieser Frequenz gibt der Motor sein volles Moment. 87 Hz verlangen einen Motor für 230/400 V in Dreieck. Leer: 50 Hz.'
  en: 'Only on an inverter: the motor gives its full torque up to this frequency. 87 Hz needs a 230/400 V motor in delta. Empty: 50 Hz.'
  fr: 'Seulement sur variateur : le moteur donne son plein couple jusqu’à cette fréquence. 87 Hz exige un moteur 230/400 V en triangle. Vide : 50 Hz.'
key.gearmotor_keys.gear_series:
  de: Getriebebaureihe
  en: Gear series
  fr: Série de réducteurs
help.gearmotor_keys.gear_series:
  de: 'Beschränkt die Auswahl auf eine Baureihe des Getriebekatalogs. Leer: alle Baureihen.'
  en: 'Limits selection to one series of the gear catalogue. Empty: all series.'
  fr: 'Limite la sélection à une série du catalogue de réducteurs. Vide : toutes les séries.'
key.gearmotor_keys.catalog:
  de: Eigener Getriebekatalog
  en: Own gear catalogue
  fr: Catalogue de réducteurs
help.gearmotor_keys.catalog:
  de: 'Tabellen (CSV, XLSX) oder einzelne Getriebe mit ihren Kennwerten; ausgewählt wird dann nur daraus. Leer: der voreingestellte Katalog; mitgeliefert sind Schneckengetriebe.'
  en: 'Tables (CSV, XLSX) or single gear units with their ratings; selection then uses only these. Empty: the default catalogue; the shipped one has worm gears.'
  fr: 'Des tableaux (CSV, XLSX) ou des réducteurs avec leurs caractéristiques ; la sélection s’y limite alors. Vide : le catalogue par défaut ; celui fourni contient des réducteurs à vis sans fin.'
key.gearmotor_keys.motor:
  de: Motor
  en: Motor
  fr: Moteur
help.gearmotor_keys.motor:
  de: 'Eine Bezeichnung aus dem Katalog oder eigene Kennwerte. Leer: automatische Auswahl.'
  en: 'A designation from the catalogue, or ratings of your own. Empty: it is selected automatically.'
  fr: 'Une désignation du catalogue ou vos propres caractéristiques. Vide : sélection automatique.'
key.gearmotor_keys.motor_catalog:
  de: Eigener Motorkatalog
  en: Own motor catalogue
  fr: Catalogue de moteurs
help.gearmotor_keys.motor_catalog:
  de: 'Tabellen (CSV, XLSX) oder einzelne Motoren mit ihren Kennwerten; ausgewählt wird dann nur daraus. Leer: der voreingestellte Katalog; der mitgelieferte ist eine Schätzung typischer Motoren.'
  en: 'Tables (CSV, XLSX) or single motors with their ratings; selection then uses only these. Empty: the default catalogue; the shipped one is an estimate of typical motors.'
  fr: 'Des tableaux (CSV, XLSX) ou des moteurs avec leurs caractéristiques ; la sélection s’y limite alors. Vide : le catalogue par défaut ; celui fourni est une estimation de moteurs typiques.'
key.running.speed:
  de: Geschwindigkeit
  en: Speed
  fr: Vitesse
help.running.speed:
  de: Die Geschwindigkeit der Last, bei einer Drehachse deren Drehzahl. Negativ ist abwärts.
  en: The load’s speed, or for a rotary axis its speed of rotation. Negative is downhill.
  fr: La vitesse de la charge, ou pour un axe rotatif sa vitesse de rotation. Négative en descente.
key.running.starts_per_hour:
  de: Anläufe je Stunde
  en: Starts an hour
  fr: Démarrages par heure
help.running.starts_per_hour:
  de: 'Wie oft der Motor in einer Stunde anläuft. Über 10 ist auch die Einschaltdauer anzugeben. Leer: 1.'
  en: 'How often the motor starts in an hour. Above 10, give the duty cycle too. Empty: 1.'
  fr: 'Le nombre de démarrages du moteur en une heure. Au-delà de 10, indiquer aussi le facteur de marche. Vide : 1.'
key.running.duty:
  de: Einschaltdauer
  en: Duty cycle
  fr: Facteur de marche
help.running.duty:
  de: 'Der Zeitanteil, in dem der Motor läuft, mit seinen Rampen. Leer: 100 %.'
  en: 'The share of the time in which the motor runs, with its ramps. Empty: 100 %.'
  fr: 'La part du temps où le moteur tourne, rampes comprises. Vide : 100 %.'
key.running.ramp:
  de: Rampenzeit
  en: Ramp time
  fr: Temps de rampe
help.running.ramp:
  de: Die Zeit, in der der Umrichter die Last auf ihre Geschwindigkeit bringt; zum Anhalten braucht er ebenso lange.
  en: The time in which the inverter brings the load to its speed. It takes as long to stop it.
  fr: Le temps que met le variateur pour amener la charge à sa vitesse ; il en met autant pour l’arrêter.
key.running.force:
  de: Prozesskraft
  en: Process force
  fr: Effort de travail
help.running.force:
  de: 'Eine Kraft gegen die Fahrtrichtung, solange der Antrieb läuft; ohne Vorzeichen. Leer: 0.'
  en: 'A force against the travel while the drive runs, without a sign. Empty: 0.'
  fr: 'Un effort opposé au sens de marche tant que l’entraînement tourne, sans signe. Vide : 0.'
key.running.torque:
  de: Prozessmoment
  en: Process torque
  fr: Couple de travail
help.running.torque:
  de: 'Ein Moment gegen die Drehrichtung, solange der Antrieb läuft; ohne Vorzeichen. Leer: 0.'
  en: 'A torque against the turning while the drive runs, without a sign. Empty: 0.'
  fr: 'Un couple opposé à la rotation tant que l’entraînement tourne, sans signe. Vide : 0.'
key.running.payload:
  de: Nutzlast
  en: Payload
  fr: Charge utile
help.running.payload:
  de: 'Eine Masse, die zu der der Mechanik hinzukommt. Leer: keine.'
  en: 'A mass that is carried on top of the mechanism’s. Empty: none.'
  fr: 'Une masse qui s’ajoute à celle du mécanisme. Vide : aucune.'
key.shaft_load.element:
  de: Element auf der Welle
  en: Element on the shaft
  fr: Élément sur l’arbre
help.shaft_load.element:
  de: 'Was auf der Abtriebswelle sitzt und das Vorgelege antreibt; dieses ist dann anzugeben. Aus dem Moment folgt seine Querkraft. Leer: nur die angegebene Querkraft wirkt.'
  en: 'What sits on the output shaft and drives the stage, which must then be given. Its radial force follows from the torque. Empty: only the given radial force acts.'
  fr: 'Ce qui est monté sur l’arbre de sortie et entraîne l’étage, alors à indiquer. Son effort radial découle du couple. Vide : seul l’effort radial indiqué agit.'
key.shaft_load.diameter:
  de: Wirkdurchmesser
  en: Pitch diameter
  fr: Diamètre primitif
help.shaft_load.diameter:
  de: Der Wirkdurchmesser des Elements auf der Abtriebswelle, nicht der der Mechanik.
  en: The pitch diameter of the element on the output shaft, not that of the mechanism.
  fr: Le diamètre primitif de l’élément sur l’arbre de sortie, et non celui du mécanisme.
key.shaft_load.factor:
  de: Zuschlagsfaktor
  en: Element factor
  fr: Facteur de l’élément
help.shaft_load.factor:
  de: 'Die Querkraft des Elements, geteilt durch seine Umfangskraft; mindestens 1. Leer: je nach Element 1,15 bis 2,5.'
  en: 'The element’s radial force over its tangential force, at least 1. Empty: 1.15 to 2.5, by the element.'
  fr: 'L’effort radial de l’élément divisé par son effort tangentiel, au moins 1. Vide : de 1,15 à 2,5 selon l’élément.'
key.shaft_load.radial_force:
  de: Querkraft
  en: Radial force
  fr: Effort radial
help.shaft_load.radial_force:
  de: Sie kommt zu der des Elements hinzu. Ohne Element die ganze Kraft angeben, mit Gewicht und Vorspannung, etwa für ein Rad oder eine Trommel auf der Welle.
  en: It adds to that of the element. Without an element, give the whole force, with weight and pretension, such as for a wheel or a drum on the shaft.
  fr: Il s’ajoute à celui de l’élément. Sans élément, indiquer tout l’effort, poids et précontrainte compris, par exemple pour une roue ou un tambour sur l’arbre.
key.shaft_load.position:
  de: Angriff der Querkraft
  en: Where the force acts
  fr: Point d’application
help.shaft_load.position:
  de: 'Am Ende der Welle lassen wir nur die halbe Querkraft des Katalogs zu. Leer: Mitte der Welle.'
  en: 'At the shaft’s end we allow only half the catalogue’s radial force. Empty: the middle of the shaft.'
  fr: 'En bout d’arbre, nous n’admettons que la moitié de l’effort radial du catalogue. Vide : milieu de l’arbre.'
otherwise.gearmotor.bearing:
  de: 'Oder: Eine Querkraft wirkt auf die Abtriebswelle'
  en: 'Or: a radial force acts on the output shaft'
  fr: 'Ou : un effort radial s’exerce sur l’arbre de sortie'
about.gearmotor:
  de: Förderer, Hubwerk oder Fahrwerk, am Netz oder Umrichter
  en: A conveyor, hoist or travel drive, on the mains or an inverter
  fr: Convoyeur, levage ou translation, sur réseau ou variateur
