# The gear unit of a gearmotor.

part.gear-unit:
  de: Getriebe
  en: Gear unit
  fr: Réducteur
table.gear_unit:
  de: Getriebe
  en: Gear unit
  fr: Réducteur
input.element:
  de: Element auf der Abtriebswelle
  en: Element on the output shaft
  fr: Élément sur l’arbre de sortie
element.gear:
  de: Zahnrad
  en: Gear wheel
  fr: Roue dentée
element.sprocket:
  de: Kettenrad
  en: Sprocket
  fr: Pignon à chaîne
element.v-belt:
  de: Keilriemenscheibe
  en: V-belt pulley
  fr: Poulie à gorges
element.preloaded-pinion:
  de: Vorgespanntes Ritzel
  en: Preloaded pinion
  fr: Pignon précontraint
element.toothed-belt:
  de: Zahnriemenscheibe
  en: Toothed pulley
  fr: Poulie crantée
element.flat-belt:
  de: Flachriemenscheibe
  en: Flat-belt pulley
  fr: Poulie plate
input.position:
  de: Angriff der Querkraft
  en: Where the radial force acts
  fr: Point d’application de l’effort radial
position.middle:
  de: Mitte der Welle
  en: Middle of the shaft
  fr: Milieu de l’arbre
position.end:
  de: Ende der Welle
  en: End of the shaft
  fr: Bout de l’arbre
symbol.gear_stages:
  de: Zahl der Stufen
  en: Number of stages
  fr: Nombre d’étages
symbol.usable_torque:
  de: Nutzbares Nennmoment bei dieser Drehzahl
  en: Usable rating at this speed
  fr: Couple nominal utilisable à cette vitesse
symbol.gear_peak_torque:
  de: Zulässiges Spitzenmoment
  en: Allowed peak torque
  fr: Couple de pointe admissible
symbol.peak_factor:
  de: Spitzenmoment zu Nennmoment
  en: Peak over rated torque
  fr: Couple de pointe sur couple nominal
symbol.rated_motor_torque_at_output:
  de: Nennmoment des Motors am Abtrieb
  en: Motor’s rated torque at the output
  fr: Couple nominal du moteur en sortie
symbol.smallest_frame:
  de: Kleinste Motorbaugröße
  en: Smallest motor frame
  fr: Plus petite hauteur d’axe
symbol.largest_frame:
  de: Größte Motorbaugröße
  en: Largest motor frame
  fr: Plus grande hauteur d’axe
symbol.service_factor:
  de: Betriebsfaktor
  en: Service factor
  fr: Facteur de service
symbol.least_plausible_service_factor:
  de: 70 % der Schätzung
  en: 70 % of the estimate
  fr: 70 % de l’estimation
symbol.element_factor:
  de: Zuschlagsfaktor des Elements
  en: Factor of the element
  fr: Facteur de l’élément
symbol.element_diameter:
  de: Wirkdurchmesser des Elements
  en: Pitch diameter of the element
  fr: Diamètre primitif de l’élément
symbol.torque_at_element:
  de: Moment für die Querkraft
  en: Torque for the radial force
  fr: Couple pour l’effort radial
symbol.allowed_force_at_end:
  de: Zulässige Querkraft am Wellenende
  en: Allowed radial force at the shaft’s end
  fr: Effort radial admissible en bout d’arbre
symbol.force_of_mechanism:
  de: Umfangskraft der Mechanik
  en: Force at the mechanism’s diameter
  fr: Effort tangentiel du mécanisme
symbol.reverse_efficiency:
  de: Rücktreibender Wirkungsgrad
  en: Efficiency when driven backwards
  fr: Rendement inverse
symbol.jamming_inertia:
  de: Antriebsträgheit, unter der die Schnecke blockiert
  en: Drive inertia below which the worm jams
  fr: Inertie motrice sous laquelle la vis se bloque
symbol.stop_torque_with_losses:
  de: Abtriebsmoment beim Bremsen
  en: Output torque while braking
  fr: Couple de sortie au freinage
symbol.stop_torque_of_worm:
  de: Dasselbe, wenn die Last die Schnecke treibt
  en: The same, as the load drives the worm
  fr: Le même, la charge entraînant la vis
symbol.largest_brake_torque:
  de: Größtes Bremsmoment für das Getriebe
  en: Largest brake torque for the gear unit
  fr: Plus grand couple de freinage pour le réducteur
origin.of_gear_unit:
  de: Getriebe {unit}
  en: gear unit {unit}
  fr: réducteur {unit}
assumption.stage_efficiency:
  de: Ohne Angabe des Herstellers setzen wir je Stufe einen Wirkungsgrad von 0,98 an.
  en: Without the maker’s figure, we take an efficiency of 0.98 for each stage.
  fr: Faute de valeur du fabricant, nous prenons un rendement de 0,98 par étage.
assumption.service_factor:
  de: Der Betriebsfaktor ist unsere Schätzung aus den Tabellen von Marbaise. Der Hersteller des Getriebes kann einen anderen verlangen.
  en: The service factor is our estimate from Marbaise’s tables. The maker of the gear unit may ask for another.
  fr: Le facteur de service est notre estimation d’après les tableaux de Marbaise. Le fabricant du réducteur peut en exiger un autre.
assumption.class_by_inertia:
  de: Bei $f_a$ = {factor} stößt jeder Anlauf; nach den Grenzen von SEW gilt daher die Belastungsart {load_class}.
  en: At $f_a$ = {factor} each start is a shock, so by SEW’s limits the load class is {load_class}.
  fr: Avec $f_a$ = {factor}, chaque démarrage est un choc ; selon les limites de SEW, la classe de charge est {load_class}.
assumption.gear_peak:
  de: Ohne Angabe des Herstellers setzen wir als Spitzenmoment das 1,5-fache Nennmoment an, bei Schneckengetrieben das doppelte.
  en: Without the maker’s figure, we take 1.5 times the rated torque as the allowed peak, and twice for a worm gear.
  fr: Faute de valeur du fabricant, nous admettons une pointe de 1,5 fois le couple nominal, et du double pour un réducteur à vis.
assumption.rated_input_speed:
  de: Die Tabelle nennt keine Antriebsdrehzahl; angenommen ist {speed}.
  en: The table gives no input speed, so {speed} is assumed.
  fr: Le tableau ne donne pas de vitesse d’entrée ; {speed} est supposée.
check.gearmotor.torque:
  de: Dauermoment des Getriebes
  en: Rated torque of the gear unit
  fr: Couple nominal du réducteur
remedy.gearmotor.torque:
  de: Lastmoment und Betriebsfaktor bestimmen es. Ein Getriebe wählen, das bei dieser Drehzahl {actual} trägt, oder das Lastmoment um {cut} senken.
  en: The load torque and the service factor drive it. Take a gear unit that bears {actual} at this speed, or lower the load torque by {cut}.
  fr: Le couple de la charge et le facteur de service en décident. Choisir un réducteur qui supporte {actual} à cette vitesse, ou réduire le couple de {cut}.
check.gearmotor.service_factor:
  de: Betriebsfaktor
  en: Service factor
  fr: Facteur de service
remedy.gearmotor.service_factor:
  de: Der angegebene Faktor liegt weit unter der Schätzung von {estimate}. Betriebsstunden, Schalthäufigkeit und Stoßgrad mit dem Hersteller prüfen.
  en: The given factor is far below the estimate of {estimate}. Check the hours, the starts and the load class with the maker.
  fr: Le facteur indiqué est très inférieur à l’estimation de {estimate}. Vérifier les heures, les démarrages et la classe de charge avec le fabricant.
check.gearmotor.gear_peak:
  de: Spitzenmoment im Getriebe
  en: Peak torque in the gear unit
  fr: Couple de pointe dans le réducteur
check.gearmotor.start.gear_peak:
  de: Spitzenmoment im Getriebe
  en: Peak torque in the gear unit
  fr: Couple de pointe dans le réducteur
remedy.gearmotor.gear_peak:
  de: Die Rampen verlängern oder ein Getriebe wählen, das bei dieser Drehzahl {actual} trägt.
  en: Lengthen the ramps, or take a gear unit that bears {actual} at this speed.
  fr: Allonger les rampes ou choisir un réducteur qui supporte {actual} à cette vitesse.
remedy.gearmotor.start.gear_peak:
  de: Beim Anlauf drückt der Motor sein Kippmoment ins Getriebe. Ein Getriebe für Spitzen von {actual} wählen, oder einen Umrichter verwenden.
  en: At each start the motor puts its breakdown torque into the gear. Take a gear unit for peaks of {actual}, or use an inverter.
  fr: À chaque démarrage, le moteur applique son couple maximal au réducteur. Choisir un réducteur pour des pointes de {actual}, ou utiliser un variateur.
check.gearmotor.gear_protection:
  de: Schutz des Getriebes
  en: Protection of the gear unit
  fr: Protection du réducteur
remedy.gearmotor.gear_protection:
  de: Der Motor kann das Getriebe dauernd überlasten, ohne dass sein Schutzschalter auslöst. Ein Getriebe für {actual} wählen oder das Moment begrenzen.
  en: The motor can overload the gear unit for good without tripping its own protection. Take a gear unit for {actual}, or limit the torque.
  fr: Le moteur peut surcharger durablement le réducteur sans déclencher sa protection. Choisir un réducteur pour {actual} ou limiter le couple.
check.gearmotor.input_speed:
  de: Antriebsdrehzahl des Getriebes
  en: Input speed of the gear unit
  fr: Vitesse d’entrée du réducteur
check.gearmotor.unrated.input_speed:
  de: Antriebsdrehzahl des Getriebes
  en: Input speed of the gear unit
  fr: Vitesse d’entrée du réducteur
remedy.gearmotor.input_speed:
  de: Eine kleinere Übersetzung wählen, oder ein Getriebe für {actual}.
  en: Take a lower ratio, or a gear unit for {actual}.
  fr: Choisir un rapport plus faible, ou un réducteur pour {actual}.
remedy.gearmotor.unrated.input_speed:
  de: Die Tabelle reicht nicht bis zu dieser Drehzahl. Beim Hersteller die höchste Antriebsdrehzahl erfragen; nötig sind {actual}.
  en: The table does not reach this speed. Ask the maker for the highest input speed, which must be {actual}.
  fr: Le tableau ne couvre pas cette vitesse. Demander au fabricant la vitesse d’entrée maximale ; il faut {actual}.
check.gearmotor.frame:
  de: Baugröße des Motors
  en: Frame of the motor
  fr: Hauteur d’axe du moteur
check.gearmotor.small.frame:
  de: Baugröße des Motors
  en: Frame of the motor
  fr: Hauteur d’axe du moteur
remedy.gearmotor.frame:
  de: Der Motor ist für dieses Getriebe zu groß. Ein Getriebe wählen, das die Baugröße {actual} aufnimmt.
  en: The motor is too large for this gear unit. Take a unit that takes the frame {actual}.
  fr: Le moteur est trop gros pour ce réducteur. En choisir un qui accepte la hauteur d’axe {actual}.
remedy.gearmotor.small.frame:
  de: Der Motor ist für dieses Getriebe zu klein. Ein Getriebe wählen, das die Baugröße {actual} aufnimmt.
  en: The motor is too small for this gear unit. Take a unit that takes the frame {actual}.
  fr: Le moteur est trop petit pour ce réducteur. En choisir un qui accepte la hauteur d’axe {actual}.
check.gearmotor.radial_force:
  de: Querkraft
  en: Radial force
  fr: Effort radial
check.gearmotor.end.radial_force:
  de: Querkraft
  en: Radial force
  fr: Effort radial
check.gearmotor.low.radial_force:
  de: Querkraft
  en: Radial force
  fr: Effort radial
remedy.gearmotor.radial_force:
  de: Ein Getriebe für {actual} wählen, das Element auf der Welle vergrößern oder es eigens lagern.
  en: Take a gear unit for {actual}, make the element on its shaft larger, or give that bearings of its own.
  fr: Choisir un réducteur pour {actual}, agrandir l’élément sur l’arbre ou lui donner ses propres paliers.
remedy.gearmotor.end.radial_force:
  de: Am Wellenende lassen wir nur die halbe Querkraft zu. Die Kraft näher am Gehäuse angreifen lassen, oder ein Getriebe für das Doppelte von {actual} wählen.
  en: At the shaft’s end we allow only half the radial force. Let it act nearer the housing, or take a gear unit for twice {actual}.
  fr: En bout d’arbre, nous n’admettons que la moitié de l’effort radial. Le rapprocher du carter, ou choisir un réducteur pour le double de {actual}.
remedy.gearmotor.low.radial_force:
  de: Schon das Beharrungsmoment drückt am Durchmesser der Mechanik mit {limit} auf die Welle. Die Querkraft mit Gewicht und Vorspannung angeben.
  en: The steady torque alone presses on the shaft with {limit} at the mechanism’s diameter. Give the radial force with the weight and the pretension.
  fr: Le couple établi seul applique {limit} sur l’arbre, au diamètre du mécanisme. Indiquer l’effort radial avec le poids et la tension.
check.gearmotor.emergency_torque:
  de: Moment beim Anhalten
  en: Torque in a stop
  fr: Couple à l’arrêt
check.gearmotor.jam.emergency_torque:
  de: Moment beim Anhalten
  en: Torque in a stop
  fr: Couple à l’arrêt
remedy.gearmotor.emergency_torque:
  de: Die Bremse überlastet das Getriebe. Ein Getriebe für Spitzen von {actual} wählen{brake}.
  en: The brake overloads the gear unit. Take a unit for peaks of {actual}{brake}.
  fr: Le frein surcharge le réducteur. Choisir un réducteur pour des pointes de {actual}{brake}.
cure.weaker_brake:
  de: ', oder eine Bremse mit höchstens {torque}'
  en: ', or a brake of at most {torque}'
  fr: ', ou un frein d’au plus {torque}'
cure.no_weaker_brake:
  de: ; eine schwächere Bremse genügt nicht
  en: ; no weaker brake will do
  fr: ', car un frein plus faible ne suffit pas'
remedy.gearmotor.jam.emergency_torque:
  de: Die Last kann dieses Schneckengetriebe nicht rückwärts treiben; bei Stromausfall blockiert es schlagartig. Ein Getriebe mit einem Wirkungsgrad über 0,5 wählen.
  en: The load cannot drive this worm gear backwards, so it jams when the power fails. Take a gear unit with an efficiency above 0.5.
  fr: La charge ne peut pas entraîner cette vis en sens inverse ; elle se bloque en cas de coupure. Choisir un réducteur de rendement supérieur à 0,5.
