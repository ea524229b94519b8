# What several methods share: load, motion and drive.

item.body:
  de: Körper {number}
  en: Body {number}
  fr: Corps {number}
item.friction:
  de: Reibung {number}
  en: Friction {number}
  fr: Frottement {number}
item.work:
  de: Arbeitslast {number}
  en: Work load {number}
  fr: Charge utile {number}
item.shaft:
  de: Welle {number}
  en: Shaft {number}
  fr: Arbre {number}
item.segment:
  de: Abschnitt {number}
  en: Segment {number}
  fr: Tronçon {number}
item.phase:
  de: Phase {number}
  en: Phase {number}
  fr: Phase {number}

input.shape:
  de: Form
  en: Shape
  fr: Forme
input.material:
  de: Werkstoff
  en: Material
  fr: Matériau
input.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
input.direction:
  de: Bewegungsrichtung
  en: Direction of travel
  fr: Sens du mouvement

direction.vertical:
  de: senkrecht
  en: vertical
  fr: vertical
direction.horizontal:
  de: waagerecht
  en: horizontal
  fr: horizontal
material.steel:
  de: Stahl
  en: steel
  fr: acier
material.aluminium:
  de: Aluminium
  en: aluminium
  fr: aluminium

shape.cylinder:
  de: Zylinder
  en: cylinder
  fr: cylindre
shape.rod:
  de: Stab, quer zur Achse
  en: rod, across its axis
  fr: barre transversale
shape.block:
  de: Quader
  en: block
  fr: parallélépipède
shape.point:
  de: Punktmasse
  en: point mass
  fr: masse ponctuelle
shape.given:
  de: Trägheit vorgegeben
  en: inertia as given
  fr: inertie donnée

law.MS:
  de: modifizierte Sinoide (MS)
  en: modified sine (MS)
  fr: sinus modifié (MS)
law.MSC20:
  de: MSC20
  en: MSC20
  fr: MSC20
law.MSC33:
  de: MSC33
  en: MSC33
  fr: MSC33
law.MSC50:
  de: MSC50
  en: MSC50
  fr: MSC50
law.cycloid:
  de: Zykloide
  en: cycloid
  fr: cycloïde
law.modified-trapezoid:
  de: modifiziertes Trapez
  en: modified trapezoid
  fr: trapèze modifié
law.polynomial-345:
  de: 3-4-5-Polynom
  en: 3-4-5 polynomial
  fr: polynôme 3-4-5
law.harmonic:
  de: einfache Sinoide
  en: simple harmonic
  fr: harmonique simple

symbol.mass:
  de: Masse
  en: Mass
  fr: Masse
symbol.density:
  de: Dichte
  en: Density
  fr: Masse volumique
symbol.count:
  de: Anzahl
  en: Number of pieces
  fr: Nombre de pièces
symbol.diameter:
  de: Durchmesser
  en: Diameter
  fr: Diamètre
symbol.bore:
  de: Innendurchmesser
  en: Inner diameter
  fr: Diamètre intérieur
symbol.radius:
  de: Wirkradius
  en: Radius
  fr: Rayon d’action
symbol.length:
  de: Länge
  en: Length
  fr: Longueur
symbol.width:
  de: Breite
  en: Width
  fr: Largeur
symbol.height:
  de: Höhe
  en: Height
  fr: Hauteur
symbol.offset:
  de: Schwerpunktabstand
  en: Offset of the centre
  fr: Excentration
symbol.own_ratio:
  de: Zwischenübersetzung
  en: Intermediate ratio
  fr: Rapport intermédiaire
symbol.gravity:
  de: Fallbeschleunigung
  en: Gravity
  fr: Pesanteur
symbol.inertia:
  de: Massenträgheitsmoment
  en: Moment of inertia
  fr: Moment d’inertie
symbol.own_inertia:
  de: Eigenträgheitsmoment
  en: Inertia about its centre
  fr: Inertie propre
symbol.total_inertia:
  de: Gesamtes Massenträgheitsmoment
  en: Total moment of inertia
  fr: Moment d’inertie total
symbol.gearbox_inertia:
  de: Massenträgheitsmoment des Getriebes
  en: Inertia of the gearbox
  fr: Inertie interne
symbol.no_load_torque:
  de: Leerlaufmoment
  en: No-load torque
  fr: Couple à vide
assumption.point_at_offset:
  de: "Eine Punktmasse hat nur einen Abstand zur Achse: Radius und Versatz werden addiert."
  en: A point mass has only one distance from the axis, so its radius and its offset are added.
  fr: "Une masse ponctuelle n’a qu’une distance à l’axe : son rayon et son décalage s’additionnent."
symbol.friction_coefficient:
  de: Reibungszahl
  en: Coefficient of friction
  fr: Coefficient de frottement
symbol.normal_force:
  de: Normalkraft
  en: Normal force
  fr: Effort normal
symbol.friction_torque:
  de: Reibmoment
  en: Friction torque
  fr: Couple de frottement
symbol.work_force:
  de: Arbeitskraft
  en: Working force
  fr: Effort de travail
symbol.work_torque:
  de: Arbeitsmoment
  en: Working torque
  fr: Couple de travail
symbol.holding_torque:
  de: Haltemoment
  en: Holding torque
  fr: Couple de maintien
symbol.inertia_torque:
  de: Trägheitsdrehmoment
  en: Inertia torque
  fr: Couple d’inertie
symbol.peak_torque:
  de: Spitzenmoment am Abtrieb
  en: Peak output torque
  fr: Couple de pointe en sortie
symbol.output_torque:
  de: Abtriebsmoment
  en: Output torque
  fr: Couple de sortie
symbol.shear_modulus:
  de: Schubmodul
  en: Shear modulus
  fr: Module de cisaillement
symbol.shaft_stiffness:
  de: Verdrehsteifigkeit
  en: Torsional stiffness
  fr: Rigidité en torsion
symbol.gearbox_stiffness:
  de: Getriebesteifigkeit
  en: Stiffness of the gearbox
  fr: Rigidité de l’unité
symbol.total_stiffness:
  de: Gesamtsteifigkeit
  en: Total stiffness
  fr: Rigidité totale
symbol.least_stiffness:
  de: Erforderliche Steifigkeit
  en: Required stiffness
  fr: Rigidité requise
symbol.frequency_ratio:
  de: Frequenzverhältnis
  en: Frequency ratio
  fr: Rapport de fréquences
symbol.least_frequency_ratio:
  de: Kleinstes Frequenzverhältnis
  en: Least frequency ratio
  fr: Rapport de fréquences minimal
symbol.stations:
  de: Stationszahl
  en: Number of stations
  fr: Nombre de stations
symbol.index_angle:
  de: Schaltwinkel
  en: Index angle
  fr: Angle d’indexage
symbol.index_time:
  de: Schaltzeit
  en: Index time
  fr: Temps d’indexage
symbol.dwell_time:
  de: Rastzeit
  en: Dwell time
  fr: Temps d’arrêt
symbol.index_rate:
  de: Taktzahl
  en: Index rate
  fr: Cadence
symbol.running_rate:
  de: Taktzahl bei laufendem Antrieb
  en: Rate while the drive runs
  fr: Cadence en marche continue
symbol.time:
  de: Zeit
  en: Time
  fr: Temps
symbol.duration:
  de: Dauer
  en: Duration
  fr: Durée
symbol.output_angle:
  de: Drehwinkel am Abtrieb
  en: Output angle
  fr: Angle de sortie
symbol.angular_velocity:
  de: Winkelgeschwindigkeit
  en: Angular velocity
  fr: Vitesse angulaire
symbol.angular_acceleration:
  de: Winkelbeschleunigung
  en: Angular acceleration
  fr: Accélération angulaire
symbol.peak_angular_velocity:
  de: Größte Winkelgeschwindigkeit
  en: Peak angular velocity
  fr: Vitesse angulaire maximale
symbol.peak_angular_acceleration:
  de: Größte Winkelbeschleunigung
  en: Peak angular acceleration
  fr: Accélération angulaire maximale
symbol.acceleration_factor:
  de: Beschleunigungskennwert
  en: Acceleration factor
  fr: Coefficient d’accélération
symbol.velocity_factor:
  de: Geschwindigkeitskennwert
  en: Velocity factor
  fr: Coefficient de vitesse
symbol.wanted_life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
symbol.life:
  de: Lebensdauer
  en: Life
  fr: Durée de vie
symbol.table_end:
  de: Ende der Tabelle
  en: End of the table
  fr: Fin du tableau
symbol.input_torque:
  de: Größtes Antriebsmoment
  en: Peak input torque
  fr: Couple d’entrée maximal
symbol.input_torque_factor:
  de: Antriebsmomentfaktor
  en: Input torque factor
  fr: Coefficient de couple d’entrée
symbol.peak_power:
  de: Spitzenleistung
  en: Peak power
  fr: Puissance de pointe
symbol.ratio:
  de: Übersetzung
  en: Ratio
  fr: Rapport de réduction
symbol.efficiency:
  de: Wirkungsgrad
  en: Efficiency
  fr: Rendement
symbol.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
symbol.duty:
  de: Einschaltdauer
  en: Duty cycle
  fr: Facteur de marche
symbol.starts:
  de: Anläufe je Stunde
  en: Starts an hour
  fr: Démarrages par heure
symbol.output_speed:
  de: Abtriebsdrehzahl
  en: Output speed
  fr: Vitesse de sortie
symbol.least_plausible_factor:
  de: 80 % des Schätzwerts
  en: 80 % of the estimate
  fr: 80 % de l’estimation

table.drive:
  de: Antriebsauslegung
  en: Sizing the drive
  fr: Dimensionnement de l’entraînement
outcome.drive:
  de: Der Antrieb muss {torque} bei {speed} abgeben; die Spitzenleistung beträgt {power}.
  en: The drive must deliver {torque} at {speed}; the peak power is {power}.
  fr: L’entraînement doit fournir {torque} à {speed} ; la puissance de pointe est de {power}.
origin.law:
  de: Tabellenwert für {law}
  en: table value for {law}
  fr: valeur du tableau pour {law}
origin.unit_angle:
  de: Schaltwinkel der Einheit
  en: the unit’s index angle
  fr: angle d’indexage de l’unité
figure.load:
  de: Die Last in Achsrichtung, maßstäblich, mit dem Anteil jedes Körpers an ihrer Trägheit. Die Lage am Umfang ist schematisch.
  en: The load along its axis, to scale, with each body’s share of its inertia. Positions around the axis are schematic.
  fr: La charge vue selon l’axe, à l’échelle, avec la part de chaque corps dans son inertie. Les positions angulaires sont schématiques.
figure.index_motion:
  de: Winkel, Geschwindigkeit und Beschleunigung des Abtriebs über Schaltung und Rast.
  en: Angle, velocity and acceleration of the output over index and dwell.
  fr: Angle, vitesse et accélération de la sortie pendant l’indexage et l’arrêt.
legend.value:
  de: '{value}'
  en: '{value}'
  fr: '{value}'
legend.operating_point:
  de: Betriebspunkt
  en: Operating point
  fr: Point de fonctionnement
legend.this_unit:
  de: Diese Einheit
  en: This unit
  fr: Cette unité
legend.neighbours:
  de: Nachbargrößen
  en: Neighbouring sizes
  fr: Tailles voisines
legend.limit:
  de: Grenze
  en: Limit
  fr: Limite
notice.smaller_angle:
  de: Die Zeiten ergeben einen Schaltwinkel von {asked}, die Einheit hat {angle}. Bei gleicher Taktzahl sinkt die Schaltzeit auf {time}.
  en: The times give an index angle of {asked}; the unit has {angle}. At the same rate the index time shrinks to {time}.
  fr: Les temps donnent un angle d’indexage de {asked} ; l’unité a {angle}. À cadence égale, le temps d’indexage descend à {time}.
notice.larger_angle:
  de: Die Zeiten ergeben einen Schaltwinkel von {asked}, die Einheit hat {angle}. Die Schaltzeit von {time} bleibt; der Antrieb läuft schneller und hält in der Rast an.
  en: The times give an index angle of {asked}; the unit has {angle}. The index time of {time} is kept; the drive runs faster and stops in the dwell.
  fr: Les temps donnent un angle d’indexage de {asked} ; l’unité a {angle}. Le temps d’indexage de {time} est conservé ; l’entraînement tourne plus vite et s’arrête entre les cycles.
assumption.stop_start:
  de: 'Aussetzbetrieb: Der Antrieb hält zwischen den Takten an. Die Taktzahl ist {rate}, bei laufendem Antrieb {running}.'
  en: 'Stop-start duty: the drive stops between cycles. The index rate is {rate}, and {running} while the drive runs.'
  fr: 'Service intermittent : l’entraînement s’arrête entre les cycles. La cadence est de {rate}, et de {running} en marche continue.'
assumption.no_unbalance:
  de: 'Das Gewicht außermittiger Körper erzeugt kein Drehmoment: Die Achse steht senkrecht, oder die Last ist ausgewuchtet. Sonst ist es als Arbeitslast und Haltemoment anzugeben.'
  en: 'The weight of off-centre bodies gives no torque: the axis is vertical, or the load is balanced. Otherwise give it as work and as holding torque.'
  fr: 'Le poids des corps excentrés ne crée aucun couple : l’axe est vertical ou la charge équilibrée. Sinon, le donner comme charge utile et couple de maintien.'

advice.cam_inching:
  de: Tippbetrieb ist ohne eine Steuerung, die weich anfährt und bremst, verboten. Ein Not-Halt überlastet die Kurve; nach einem Halt mitten in der Bewegung mit höchstens 10 % der zulässigen Drehzahl wieder anfahren.
  en: Inching is forbidden without a controller that starts and stops softly. An emergency stop overloads the cam; after a stop in mid-motion, restart at no more than 10 % of the permitted speed.
  fr: La marche par à-coups est interdite sans commande à démarrage et arrêt progressifs. Un arrêt d’urgence surcharge la came ; après un arrêt en plein mouvement, redémarrer à 10 % au plus de la vitesse admissible.

reason.mass_only_under_friction:
  de: „{name}“ trägt {mass}, beschleunigt werden aber nur {bodies}. Die bewegte Masse auch unter bodies angeben; eine bloße Anpresskraft als force.
  en: “{name}” carries {mass}, but only {bodies} are accelerated. List the moved mass under bodies too; give a mere pressing force as force.
  fr: « {name} » porte {mass}, mais seuls {bodies} sont accélérés. Indiquer aussi la masse en mouvement sous bodies ; un simple effort presseur sous force.

not_checked.output_bearing:
  de: Abtriebslager
  en: Output bearing
  fr: Palier de sortie
not_checked.stopping:
  de: Anhalten und Anlaufen in der Rast
  en: Stopping and starting in the dwell
  fr: Arrêt et départ en zone de repos
not_checked.gearbox_inertia:
  de: Eigenträgheit des Getriebes
  en: The gearbox’s own inertia
  fr: Inertie propre de l’indexeur
not_checked.unbalance:
  de: Gewichtsmoment bei liegender Achse
  en: Weight’s torque if the axis is horizontal
  fr: Couple du poids si l’axe est horizontal
order.cam:
  de: '{stations} Stationen, Schaltwinkel {angle}, {law}'
  en: '{stations} stations, index angle {angle}, {law}'
  fr: '{stations} stations, angle d’indexage {angle}, {law}'

supplier.weight:
  de: Gewicht der Körper {mass}
  en: the bodies weigh {mass}
  fr: les corps pèsent {mass}
supplier.least_weight:
  de: Gewicht der Körper über {mass}
  en: the bodies weigh over {mass}
  fr: les corps pèsent plus de {mass}
supplier.dwell:
  de: '{time} bei voller Drehzahl'
  en: '{time} at full speed'
  fr: '{time} à pleine vitesse'
grid.bodies:
  de: Alle Körper
  en: All bodies
  fr: Tous les corps
part.servo-axis:
  de: Getriebe und Motor
  en: Gearbox and motor
  fr: Réducteur et moteur
gearbox.none:
  de: keines, Direktantrieb
  en: none, direct drive
  fr: aucun, entraînement direct
figure.axis_cycle:
  de: Position, Abtriebsdrehzahl und Abtriebsmoment über einen Zyklus.
  en: Position, output speed and output torque over one cycle.
  fr: Position, vitesse et couple de sortie sur un cycle.
legend.upper_edge:
  de: '{of}, obere Hülle'
  en: '{of}, upper edge'
  fr: '{of}, enveloppe haute'
symbol.stage_efficiency:
  de: Wirkungsgrad der Stufe
  en: Efficiency of the stage
  fr: Rendement de l’étage
symbol.given_radial_force:
  de: Vorgegebene Radialkraft
  en: Given radial force
  fr: Effort radial donné
symbol.given_axial_force:
  de: Vorgegebene Axialkraft
  en: Given axial force
  fr: Effort axial donné
symbol.direction:
  de: Bewegungsrichtung
  en: Direction of travel
  fr: Sens de marche
symbol.linear_acceleration:
  de: Beschleunigung
  en: Acceleration
  fr: Accélération
symbol.axis_position:
  de: Position
  en: Position
  fr: Position
symbol.output_acceleration:
  de: Beschleunigung am Abtrieb
  en: Acceleration at the output
  fr: Accélération en sortie
symbol.motor_torque:
  de: Motormoment
  en: Motor torque
  fr: Couple moteur
symbol.largest_weight_torque:
  de: Gewichtsmoment am Abtrieb
  en: Weight torque at the output
  fr: Couple du poids en sortie
symbol.pretension_torque:
  de: Moment der Vorspannkraft
  en: Torque of the pretension
  fr: Couple de la précontrainte
origin.instant:
  de: '{phase}, bei {time}'
  en: '{phase}, at {time}'
  fr: '{phase}, à {time}'
origin.with_direction:
  de: '{when}; $σ$ = {direction}'
  en: '{when}; $σ$ = {direction}'
  fr: '{when} ; $σ$ = {direction}'
origin.largest_at_rest:
  de: größter Betrag im Stillstand
  en: largest magnitude at rest
  fr: plus grande valeur à l’arrêt
assumption.losses:
  de: 'Gerechnet ist jeder Augenblick des Zyklus, gezeigt der maßgebende. $σ$ ist die Bewegungsrichtung: +1, −1 oder im
    Stillstand 0. Reibung und Verluste wirken ihr entgegen. Eine Prozesslast in der Pause wirkt wie das Gewicht und mit
    Verlusten.'
  en: 'Every instant of the cycle is calculated; the governing one is shown. $σ$ is the direction of travel: +1, −1, or
    0 at rest. Friction and losses oppose it. A process load in a pause acts with the weight, and with losses.'
  fr: 'Chaque instant du cycle est calculé ; seul l’instant déterminant est montré. $σ$ est le sens de marche : +1, −1,
    ou 0 à l’arrêt. Frottement et pertes s’y opposent. Un effort de travail en pause s’ajoute au poids, avec pertes.'
assumption.cubic_means:
  de: Ändert sich eine Last innerhalb einer Phase, nennt die Tabelle ihren Größtwert (Index max) und ihr kubisches Mittel
    über die Umdrehungen.
  en: Where a load changes within a phase, the table gives its peak (index max) and its cubic mean over the turns.
  fr: Si une charge varie dans une phase, le tableau donne son maximum (indice max) et sa moyenne cubique sur les tours.
not_checked.axis.motor_shaft:
  de: Kräfte an der Motorwelle
  en: Forces on the motor shaft
  fr: Efforts sur l’arbre moteur
table.cycle:
  de: Last und Zyklus
  en: Load and cycle
  fr: Charge et cycle
grid.phases:
  de: Alle Phasen
  en: All phases
  fr: Toutes les phases
symbol.move_angle:
  de: Drehwinkel
  en: Angle of the move
  fr: Angle de rotation
symbol.distance:
  de: Verfahrweg
  en: Distance
  fr: Course
symbol.drive_radius:
  de: Wirkradius des Antriebs
  en: Drive radius
  fr: Rayon d’entraînement
symbol.lead:
  de: Spindelsteigung
  en: Lead of the spindle
  fr: Pas de la vis
symbol.load_inertia:
  de: Massenträgheitsmoment der Last
  en: Inertia of the load
  fr: Inertie de la charge
symbol.phase_speed:
  de: Mittlere Drehzahl
  en: Mean speed
  fr: Vitesse moyenne
symbol.radial_force:
  de: Radialkraft
  en: Radial force
  fr: Effort radial
symbol.axial_force:
  de: Axialkraft
  en: Axial force
  fr: Effort axial
symbol.cycle_time:
  de: Zykluszeit
  en: Cycle time
  fr: Temps de cycle
symbol.running_time:
  de: Laufzeit
  en: Time in motion
  fr: Temps en mouvement
symbol.mean_output_speed:
  de: Mittlere Abtriebsdrehzahl
  en: Mean output speed
  fr: Vitesse moyenne en sortie
symbol.peak_output_speed:
  de: Größte Abtriebsdrehzahl
  en: Peak output speed
  fr: Vitesse maximale en sortie
symbol.peak_input_speed:
  de: Größte Antriebsdrehzahl
  en: Peak input speed
  fr: Vitesse maximale en entrée
symbol.acceleration_torque:
  de: Zulässiges Beschleunigungsmoment
  en: Allowed acceleration torque
  fr: Couple d’accélération admissible
symbol.emergency_torque:
  de: Not-Aus-Moment
  en: Emergency stop torque
  fr: Couple d’arrêt d’urgence
symbol.motor_inertia:
  de: Massenträgheitsmoment des Motors
  en: Inertia of the motor
  fr: Inertie du moteur
symbol.motor_peak_torque:
  de: Spitzenmoment des Motors
  en: Peak torque of the motor
  fr: Couple crête du moteur
symbol.motor_max_speed:
  de: Höchstdrehzahl des Motors
  en: Highest speed of the motor
  fr: Vitesse maximale du moteur
symbol.motor_shaft:
  de: Motorwelle
  en: Motor shaft
  fr: Arbre moteur
symbol.needed_motor_torque:
  de: Erforderliches Motormoment
  en: Required motor torque
  fr: Couple moteur requis
symbol.allowed_inertia_ratio:
  de: Empfohlenes Trägheitsverhältnis
  en: Advised inertia ratio
  fr: Rapport d’inertie conseillé
symbol.axial_offset:
  de: Hebelarm der Axialkraft
  en: Lever of the axial force
  fr: Bras de levier de l’effort axial
symbol.peak_radial_force:
  de: Größte Radialkraft
  en: Peak radial force
  fr: Effort radial maximal
symbol.peak_axial_force:
  de: Größte Axialkraft
  en: Peak axial force
  fr: Effort axial maximal
symbol.stage_ratio:
  de: Übersetzung der Zwischenstufe
  en: Ratio of the stage
  fr: Rapport de l’étage
symbol.mechanism_efficiency:
  de: Wirkungsgrad der Mechanik
  en: Efficiency of the mechanism
  fr: Rendement du mécanisme
not_checked.motor:
  de: Motor
  en: Motor
  fr: Moteur
not_checked.motor_heat:
  de: Erwärmung des Motors
  en: Heating of the motor
  fr: Échauffement du moteur
not_checked.no_load_torque:
  de: Leerlaufmoment
  en: No-load torque
  fr: Couple à vide
item.move:
  de: Fahrt {number}
  en: Move {number}
  fr: Course {number}
symbol.largest_steady_torque:
  de: Beharrungsmoment am Abtrieb
  en: Steady output torque
  fr: Couple de sortie établi
