# The method servo-gearbox.

method.servo-gearbox:
  de: Servogetriebe nach alpha
  en: Servo gearbox by alpha’s method
  fr: Servoréducteur selon alpha
part.servo-gearbox:
  de: Servogetriebe
  en: Servo gearbox
  fr: Servoréducteur
source.alpha:
  de: 'alpha getriebebau (WITTENSTEIN): Technical Basics.'
  en: 'alpha getriebebau (WITTENSTEIN): Technical Basics.'
  fr: 'alpha getriebebau (WITTENSTEIN) : Technical Basics.'
table.cycle:
  de: Last und Zyklus
  en: Load and cycle
  fr: Charge et cycle
table.servo_gearbox:
  de: Auslegung des Getriebes
  en: Sizing the gearbox
  fr: Dimensionnement du réducteur
table.bearing:
  de: Abtriebslager
  en: Output bearing
  fr: Palier de sortie
table.motor:
  de: Abstimmung mit dem Motor
  en: Matching the motor
  fr: Adaptation au moteur
grid.phases:
  de: Alle Phasen
  en: All phases
  fr: Toutes les phases
outcome.continuous:
  de: 'Dauerbetrieb S1: mindestens 60 % Einschaltdauer oder 20 min Laufzeit. Auch Nennmoment und Nenndrehzahl sind nachzuweisen.'
  en: 'Continuous duty S1: at least 60 % duty or 20 min in motion. Nominal torque and speed are checked too.'
  fr: 'Service continu S1 : au moins 60 % de marche ou 20 min en mouvement. Le couple et la vitesse nominaux sont aussi vérifiés.'
outcome.cyclic:
  de: 'Zyklusbetrieb S5: unter 60 % Einschaltdauer und unter 20 min Laufzeit.'
  en: 'Cyclic duty S5: below 60 % duty and below 20 min in motion.'
  fr: 'Service cyclique S5 : moins de 60 % de marche et moins de 20 min en mouvement.'
way.once:
  de: '{phase}'
  en: '{phase}'
  fr: '{phase}'
way.out:
  de: '{phase} hin'
  en: '{phase} out'
  fr: '{phase} aller'
way.back:
  de: '{phase} zurück'
  en: '{phase} back'
  fr: '{phase} retour'
phase.accelerate:
  de: Beschleunigen
  en: Accelerate
  fr: Accélération
phase.constant:
  de: Konstantfahrt
  en: Cruise
  fr: Palier
phase.decelerate:
  de: Bremsen
  en: Brake
  fr: Freinage
phase.pause:
  de: Pause
  en: Pause
  fr: Pause
origin.from_cycle:
  de: größter Betrag im Zyklus
  en: largest magnitude in the cycle
  fr: plus grande valeur absolue du cycle
origin.phases_in_motion:
  de: Summe der Phasen mit Bewegung
  en: sum of the phases in motion
  fr: somme des phases en mouvement
origin.starts:
  de: Anläufe aus dem Stillstand und Richtungswechsel, mindestens einer
  en: starts from rest and reversals, at least one
  fr: départs arrêtés et inversions, au moins un
origin.no_shock:
  de: kein Zuschlag bis 1000 Anläufe je Stunde
  en: no increase up to 1000 starts an hour
  fr: pas de majoration jusqu’à 1000 démarrages par heure
origin.estimate:
  de: Schätzwert bei {at}
  en: estimate at {at}
  fr: estimation à {at}
figure.cycle:
  de: Drehzahl und Drehmoment am Abtrieb über einen Zyklus.
  en: Output speed and torque over one cycle.
  fr: Vitesse et couple en sortie sur un cycle.
figure.torque_speed:
  de: Der Zyklus im Drehmoment-Drehzahl-Feld des Abtriebs.
  en: The cycle in the output’s torque-speed plane.
  fr: Le cycle dans le plan couple-vitesse de la sortie.
legend.phases:
  de: Phasen, mal $f_s$
  en: phases, times $f_s$
  fr: phases, fois $f_s$
legend.cyclic_limit:
  de: Grenze S5
  en: S5 limit
  fr: limite S5
legend.continuous_limit:
  de: Grenze S1
  en: S1 limit
  fr: limite S1
legend.mean:
  de: Mittelwert
  en: mean
  fr: moyenne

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
symbol.accelerate:
  de: Beschleunigungszeit
  en: Time to accelerate
  fr: Temps d’accélération
symbol.constant:
  de: Konstantfahrzeit
  en: Time at constant speed
  fr: Temps à vitesse constante
symbol.decelerate:
  de: Bremszeit
  en: Time to decelerate
  fr: Temps de freinage
symbol.pause:
  de: Pausenzeit
  en: Pause
  fr: Temps de pause
symbol.travel_speed:
  de: Drehzahl bei Konstantfahrt
  en: Speed of travel
  fr: Vitesse de palier
symbol.load_inertia:
  de: Massenträgheitsmoment der Last
  en: Inertia of the load
  fr: Inertie de la charge
symbol.weight_torque:
  de: Gewichtsmoment
  en: Torque of the weight
  fr: Couple dû au poids
symbol.speed_from:
  de: Anfangsdrehzahl
  en: Speed at the start
  fr: Vitesse initiale
symbol.speed_to:
  de: Enddrehzahl
  en: Speed at the end
  fr: Vitesse finale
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
symbol.starts_per_cycle:
  de: Anläufe je Zyklus
  en: Starts in a cycle
  fr: Démarrages par cycle
symbol.starts_without_shock:
  de: Anläufe ohne Stoßfaktor
  en: Starts without a shock factor
  fr: Démarrages sans facteur de choc
symbol.shock_factor:
  de: Stoßfaktor
  en: Shock factor
  fr: Facteur de choc
symbol.shock_torque:
  de: Spitzenmoment mit Stoßfaktor
  en: Peak torque with shock factor
  fr: Couple de pointe avec choc
symbol.mean_torque:
  de: Mittleres Abtriebsmoment
  en: Mean output torque
  fr: Couple moyen en sortie
symbol.mean_output_speed:
  de: Mittlere Abtriebsdrehzahl
  en: Mean output speed
  fr: Vitesse moyenne en sortie
symbol.peak_output_speed:
  de: Größte Abtriebsdrehzahl
  en: Peak output speed
  fr: Vitesse maximale en sortie
symbol.mean_input_speed:
  de: Mittlere Antriebsdrehzahl
  en: Mean input speed
  fr: Vitesse moyenne en entrée
symbol.peak_input_speed:
  de: Größte Antriebsdrehzahl
  en: Peak input speed
  fr: Vitesse maximale en entrée
symbol.mesh_frequency:
  de: Zahneingriffsfrequenz
  en: Mesh frequency
  fr: Fréquence d’engrènement
symbol.nominal_torque:
  de: Nenndrehmoment
  en: Nominal torque
  fr: Couple nominal
symbol.acceleration_torque:
  de: Zulässiges Beschleunigungsmoment
  en: Allowed acceleration torque
  fr: Couple d’accélération admissible
symbol.allowed_emergency_torque:
  de: Zulässiges Not-Aus-Moment
  en: Allowed emergency torque
  fr: Couple d’arrêt d’urgence admissible
symbol.emergency_torque:
  de: Not-Aus-Moment
  en: Emergency stop torque
  fr: Couple d’arrêt d’urgence
symbol.nominal_speed:
  de: Nenndrehzahl
  en: Nominal speed
  fr: Vitesse nominale
symbol.allowed_input_speed:
  de: Zulässige Antriebsdrehzahl
  en: Allowed input speed
  fr: Vitesse d’entrée admissible
symbol.rated_ambient:
  de: Bezugstemperatur
  en: Reference temperature
  fr: Température de référence
symbol.backlash:
  de: Verdrehspiel
  en: Backlash
  fr: Jeu angulaire
symbol.position_error:
  de: Positionsabweichung
  en: Position error
  fr: Erreur de position
symbol.accuracy:
  de: Zulässige Positionsabweichung
  en: Allowed position error
  fr: Erreur de position admissible
symbol.arc_error:
  de: Abweichung am Wirkradius
  en: Error at the drive radius
  fr: Erreur au rayon d’entraînement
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
symbol.hub:
  de: Klemmnabe
  en: Clamping hub
  fr: Moyeu de serrage
symbol.motor_torque_at_output:
  de: Motormoment am Abtrieb
  en: Motor torque at the output
  fr: Couple moteur en sortie
symbol.needed_motor_torque:
  de: Erforderliches Motormoment
  en: Required motor torque
  fr: Couple moteur requis
symbol.inertia_ratio:
  de: Trägheitsverhältnis
  en: Inertia ratio
  fr: Rapport d’inertie
symbol.allowed_inertia_ratio:
  de: Empfohlenes Trägheitsverhältnis
  en: Advised inertia ratio
  fr: Rapport d’inertie conseillé
symbol.radial_offset:
  de: Abstand der Radialkraft
  en: Offset of the radial force
  fr: Distance de l’effort radial
symbol.axial_offset:
  de: Hebelarm der Axialkraft
  en: Lever of the axial force
  fr: Bras de levier de l’effort axial
symbol.bearing_distance:
  de: Lagerabstand
  en: Bearing distance
  fr: Distance du palier
symbol.bearing_constant:
  de: Lagerkonstante
  en: Bearing constant
  fr: Constante du palier
symbol.bearing_exponent:
  de: Lebensdauerexponent
  en: Life exponent
  fr: Exposant de durée de vie
symbol.bearing_force_ratio:
  de: Größtes Kraftverhältnis
  en: Largest force ratio
  fr: Rapport d’efforts maximal
symbol.mean_radial_force:
  de: Mittlere Radialkraft
  en: Mean radial force
  fr: Effort radial moyen
symbol.mean_axial_force:
  de: Mittlere Axialkraft
  en: Mean axial force
  fr: Effort axial moyen
symbol.peak_radial_force:
  de: Größte Radialkraft
  en: Peak radial force
  fr: Effort radial maximal
symbol.peak_axial_force:
  de: Größte Axialkraft
  en: Peak axial force
  fr: Effort axial maximal
symbol.allowed_radial_force:
  de: Zulässige Radialkraft
  en: Allowed radial force
  fr: Effort radial admissible
symbol.allowed_axial_force:
  de: Zulässige Axialkraft
  en: Allowed axial force
  fr: Effort axial admissible
symbol.mean_tilting_moment:
  de: Mittleres Kippmoment
  en: Mean tilting moment
  fr: Couple de basculement moyen
symbol.peak_tilting_moment:
  de: Größtes Kippmoment
  en: Peak tilting moment
  fr: Couple de basculement maximal
symbol.allowed_tilting_moment:
  de: Zulässiges Kippmoment
  en: Allowed tilting moment
  fr: Couple de basculement admissible
symbol.bearing_life:
  de: Lagerlebensdauer
  en: Bearing life
  fr: Durée de vie du palier
symbol.stage_ratio:
  de: Übersetzung der Zwischenstufe
  en: Ratio of the stage
  fr: Rapport de l’étage
symbol.mechanism_efficiency:
  de: Wirkungsgrad der Mechanik
  en: Efficiency of the mechanism
  fr: Rendement du mécanisme
symbol.spindle_efficiency:
  de: Tatsächlicher Wirkungsgrad der Spindel
  en: Actual efficiency of the spindle
  fr: Rendement réel de la vis
symbol.rms_torque:
  de: Effektivmoment am Abtrieb
  en: RMS output torque
  fr: Couple efficace en sortie
symbol.drive_force:
  de: Umfangskraft
  en: Driving force
  fr: Effort tangentiel
symbol.running_input_speed:
  de: Mittlere Antriebsdrehzahl in Bewegung
  en: Mean input speed in motion
  fr: Vitesse moyenne en entrée en mouvement
symbol.highest_ambient:
  de: Höchste Umgebungstemperatur
  en: Highest ambient temperature
  fr: Température ambiante maximale

check.servo.acceleration_torque:
  de: Beschleunigungsmoment
  en: Acceleration torque
  fr: Couple d’accélération
check.servo.max_speed:
  de: Größte Antriebsdrehzahl
  en: Peak input speed
  fr: Vitesse d’entrée maximale
check.servo.nominal_torque:
  de: Mittleres Abtriebsmoment
  en: Mean output torque
  fr: Couple de sortie moyen
check.servo.nominal_speed:
  de: Mittlere Antriebsdrehzahl
  en: Mean input speed
  fr: Vitesse d’entrée moyenne
check.servo.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
check.servo.shock_factor:
  de: Anläufe (Stoßfaktor geschätzt)
  en: Starts (shock factor estimated)
  fr: Démarrages (choc estimé)
check.servo.emergency_torque:
  de: Not-Aus-Moment
  en: Emergency stop torque
  fr: Couple d’arrêt d’urgence
check.servo.accuracy:
  de: Positionsabweichung
  en: Position error
  fr: Erreur de position
check.servo.motor_speed:
  de: Motordrehzahl
  en: Motor speed
  fr: Vitesse du moteur
check.servo.motor_torque:
  de: Motormoment im Getriebe
  en: Motor torque on the gearbox
  fr: Couple moteur sur le réducteur
check.servo.motor_strength:
  de: Motormoment für den Zyklus
  en: Motor torque for the cycle
  fr: Couple moteur pour le cycle
check.servo.hub:
  de: Motorwelle in der Klemmnabe
  en: Motor shaft in the hub
  fr: Arbre moteur dans le moyeu
check.servo.inertia_ratio:
  de: Trägheitsverhältnis
  en: Inertia ratio
  fr: Rapport d’inertie
check.servo.radial_force:
  de: Radialkraft
  en: Radial force
  fr: Effort radial
check.servo.axial_force:
  de: Axialkraft
  en: Axial force
  fr: Effort axial
check.servo.tilting_moment:
  de: Kippmoment
  en: Tilting moment
  fr: Couple de basculement
check.servo.bearing_life:
  de: Lagerlebensdauer
  en: Bearing life
  fr: Durée de vie du palier
check.servo.hot.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
check.servo.torque.heating:
  de: Mittleres Moment (Erwärmung)
  en: Mean torque (heating)
  fr: Couple moyen (échauffement)
check.servo.speed.heating:
  de: Mittlere Drehzahl (Erwärmung)
  en: Mean speed (heating)
  fr: Vitesse moyenne (échauffement)
check.servo.spindle_efficiency:
  de: Spindelwirkungsgrad geschätzt
  en: Spindle efficiency assumed
  fr: Rendement de la vis supposé
check.servo.given.shock_factor:
  de: Vorgegebener Stoßfaktor
  en: Given shock factor
  fr: Facteur de choc imposé

remedy.servo.acceleration_torque:
  de: Maßgebend sind Last, Rampenzeiten und Zyklenzahl. Das Spitzenmoment um {cut} senken oder ein Getriebe mit $T_2B$ ≥ {actual} wählen.
  en: Load, ramp times and the number of cycles drive it. Lower the peak torque by {cut}, or take a gearbox with $T_2B$ ≥ {actual}.
  fr: Dépend de la charge, des rampes et du nombre de cycles. Réduire le couple de pointe de {cut} ou choisir un réducteur avec $T_2B$ ≥ {actual}.
remedy.servo.max_speed:
  de: Die Abtriebsdrehzahl um {cut} senken oder ein Getriebe für {actual} wählen. Eine kleinere Übersetzung hilft auch, braucht aber mehr Motormoment.
  en: Lower the output speed by {cut}, or take a gearbox for {actual}. A smaller ratio helps too, but needs more motor torque.
  fr: Réduire la vitesse de sortie de {cut} ou choisir un réducteur admettant {actual}. Un rapport plus petit aide aussi, mais demande plus de couple moteur.
remedy.servo.nominal_torque:
  de: Das mittlere Moment um {cut} senken oder ein Getriebe mit $T_2N$ ≥ {actual} wählen.
  en: Lower the mean torque by {cut}, or take a gearbox with $T_2N$ ≥ {actual}.
  fr: Réduire le couple moyen de {cut} ou choisir un réducteur avec $T_2N$ ≥ {actual}.
remedy.servo.nominal_speed:
  de: Das Getriebe wird zu warm. Die mittlere Drehzahl um {cut} senken oder ein Getriebe mit $n_1N$ ≥ {actual} oder kleinerer Übersetzung wählen.
  en: The gearbox will run too hot. Lower the mean speed by {cut}, or take a gearbox with $n_1N$ ≥ {actual} or with a smaller ratio.
  fr: Le réducteur va trop chauffer. Réduire la vitesse moyenne de {cut}, ou choisir un réducteur avec $n_1N$ ≥ {actual} ou de rapport plus petit.
remedy.servo.ambient:
  de: Die Nenndrehzahl gilt für {limit}. Die Minderung bei {actual} beim Hersteller erfragen.
  en: The nominal speed holds at {limit}. Ask the manufacturer for the derating at {actual}.
  fr: La vitesse nominale vaut à {limit}. Demander au fabricant le déclassement à {actual}.
remedy.servo.shock_factor:
  de: Über {limit} ist der Stoßfaktor nur geschätzt. Ihn für {actual} im Diagramm des Herstellers ablesen und als shock_factor angeben.
  en: Above {limit} the shock factor is only an estimate. Read it from the manufacturer’s chart for {actual} and give it as shock_factor.
  fr: Au-delà de {limit}, le facteur de choc n’est qu’estimé. Le lire sur l’abaque du fabricant pour {actual} et l’indiquer sous shock_factor.
remedy.servo.emergency_torque:
  de: Das Bremsmoment bei Not-Aus um {cut} senken oder ein Getriebe mit $T_2Not$ ≥ {actual} wählen.
  en: Lower the torque of an emergency stop by {cut}, or take a gearbox with $T_2Not$ ≥ {actual}.
  fr: Réduire le couple d’arrêt d’urgence de {cut} ou choisir un réducteur avec $T_2Not$ ≥ {actual}.
remedy.servo.accuracy:
  de: 'Die Abweichung aus Spiel und Verdrehung muss um {cut} sinken: ein spielärmeres oder steiferes Getriebe oder weniger Spitzenmoment.'
  en: 'The error from backlash and twist must fall by {cut}: a gearbox with less backlash or more stiffness, or a lower peak torque.'
  fr: 'L’erreur due au jeu et à la torsion doit baisser de {cut} : réducteur à jeu réduit ou plus rigide, ou couple de pointe plus faible.'
remedy.servo.motor_speed:
  de: Die Abtriebsdrehzahl um {cut} senken oder einen Motor für {actual} wählen. Eine kleinere Übersetzung hilft auch, braucht aber mehr Motormoment.
  en: Lower the output speed by {cut}, or take a motor for {actual}. A smaller ratio helps too, but needs more motor torque.
  fr: Réduire la vitesse de sortie de {cut} ou choisir un moteur atteignant {actual}. Un rapport plus petit aide aussi, mais demande plus de couple moteur.
remedy.servo.motor_torque:
  de: Der Motor kann das Getriebe überlasten. Sein Moment im Regler auf {allowed} begrenzen.
  en: The motor can overload the gearbox. Limit its torque in the drive to {allowed}.
  fr: Le moteur peut surcharger le réducteur. Limiter son couple à {allowed} dans le variateur.
remedy.servo.motor_strength:
  de: Der Motor schafft den Zyklus nicht. Er braucht bei gleicher Rotorträgheit {actual}; sonst die Rampen verlängern oder die Übersetzung ändern.
  en: The motor cannot drive the cycle. With the same rotor it needs {actual}; otherwise lengthen the ramps or change the ratio.
  fr: Le moteur ne suit pas le cycle. À rotor égal, il lui faut {actual} ; sinon, allonger les rampes ou changer le rapport.
remedy.servo.hub:
  de: Die Motorwelle passt nicht in diese Klemmnabe. Eine Nabe für {actual} anfragen; sie ändert Trägheit und Nenndrehzahl.
  en: The motor’s shaft does not fit this hub. Ask for a hub for {actual}; it changes inertia and nominal speed.
  fr: L’arbre moteur n’entre pas dans ce moyeu. Demander un moyeu pour {actual} ; il modifie l’inertie et la vitesse nominale.
remedy.servo.inertia_ratio:
  de: 'Die Achse wird schwer zu regeln sein. Das Trägheitsverhältnis um mehr als {cut} senken: Es fällt mit dem Quadrat der Übersetzung und mit einem trägeren Motor.'
  en: 'The axis will be hard to control. Lower the inertia ratio by more than {cut}: it falls with the square of the reduction, and with more motor inertia.'
  fr: 'L’axe sera difficile à régler. Réduire le rapport d’inertie de plus de {cut} : il décroît avec le carré de la réduction et avec un moteur plus inerte.'
remedy.servo.radial_force:
  de: Die Radialkraft um {cut} senken, ein Stützlager vorsehen oder ein Getriebe für {actual} wählen.
  en: Lower the radial force by {cut}, add an outer bearing, or take a gearbox for {actual}.
  fr: Réduire l’effort radial de {cut}, ajouter un contre-palier ou choisir un réducteur admettant {actual}.
remedy.servo.axial_force:
  de: Die Axialkraft um {cut} senken, getrennt lagern oder ein Getriebe für {actual} wählen.
  en: Lower the axial force by {cut}, give it its own bearing, or take a gearbox for {actual}.
  fr: Réduire l’effort axial de {cut}, le reprendre par une butée ou choisir un réducteur admettant {actual}.
remedy.servo.tilting_moment:
  de: Die Kräfte näher am Lager einleiten, sie um {cut} senken oder ein Getriebe für {actual} wählen.
  en: Bring the forces closer to the bearing, lower them by {cut}, or take a gearbox for {actual}.
  fr: Rapprocher les efforts du palier, les réduire de {cut} ou choisir un réducteur admettant {actual}.
remedy.servo.bearing_life:
  de: Maßgebend sind Kräfte, Hebelarme und mittlere Drehzahl. Das mittlere Kippmoment auf {moment} senken oder ein größeres Getriebe wählen.
  en: Forces, their offsets and the mean speed drive it. Lower the mean tilting moment to {moment}, or take a larger gearbox.
  fr: Dépend des efforts, de leurs bras de levier et de la vitesse moyenne. Ramener le couple de basculement moyen à {moment} ou choisir un réducteur plus grand.
remedy.servo.hot.ambient:
  de: Über {limit} gelten die Kennwerte nicht. Die Umgebung kühlen oder die Kennwerte für {actual} beim Hersteller erfragen.
  en: The ratings do not apply above {limit}. Cool the surroundings, or ask the manufacturer for the ratings at {actual}.
  fr: Les caractéristiques ne valent pas au-delà de {limit}. Refroidir l’ambiance ou demander au fabricant les valeurs à {actual}.
remedy.servo.torque.heating:
  de: Die Achse läuft über 60 s je Zyklus über dem Nennmoment. Den Hersteller die Erwärmung prüfen lassen oder ein Getriebe mit $T_2N$ ≥ {actual} wählen.
  en: The axis runs above the nominal torque for over 60 s a cycle. Have the manufacturer check the heating, or take a gearbox with $T_2N$ ≥ {actual}.
  fr: L’axe dépasse le couple nominal plus de 60 s par cycle. Faire vérifier l’échauffement par le fabricant ou choisir un réducteur avec $T_2N$ ≥ {actual}.
remedy.servo.speed.heating:
  de: Die Achse läuft über 60 s je Zyklus über der Nenndrehzahl. Den Hersteller die Erwärmung prüfen lassen oder ein Getriebe mit $n_1N$ ≥ {actual} wählen.
  en: The axis runs above the nominal speed for over 60 s a cycle. Have the manufacturer check the heating, or take a gearbox with $n_1N$ ≥ {actual}.
  fr: L’axe dépasse la vitesse nominale plus de 60 s par cycle. Faire vérifier l’échauffement par le fabricant ou choisir un réducteur avec $n_1N$ ≥ {actual}.
remedy.servo.spindle_efficiency:
  de: Angenommen ist ein Kugelgewindetrieb mit 90 %. Eine Trapezspindel braucht das Zwei- bis Dreifache des Moments. Den Wirkungsgrad als move.efficiency angeben.
  en: A ball screw of 90 % is assumed. A trapezoidal screw needs two to three times the torque. Give the efficiency as move.efficiency.
  fr: Une vis à billes de 90 % est supposée. Une vis trapézoïdale demande deux à trois fois ce couple. Donner le rendement sous move.efficiency.
remedy.servo.given.shock_factor:
  de: Er liegt unter 80 % des Schätzwerts {estimate}; das Spitzenmoment kann zu klein sein. Ihn im Diagramm des Herstellers für {starts} nachlesen.
  en: It is below 80 % of the estimate of {estimate}, so the peak torque may be too low. Read it again from the manufacturer’s chart for {starts}.
  fr: Il est inférieur à 80 % de l’estimation, {estimate} ; le couple de pointe peut être trop faible. Le relire sur l’abaque du fabricant pour {starts}.

reason.speed_jump:
  de: Zu Beginn von „{phase}“ springt die Drehzahl; das Moment zum Beschleunigen der Last fehlt daher. Eine Rampe einfügen oder das Moment angeben.
  en: The speed jumps at the start of “{phase}”, so the torque to accelerate the load is missing. Add a ramp, or give the torque.
  fr: La vitesse saute au début de « {phase} » ; le couple d’accélération de la charge manque donc. Ajouter une rampe ou donner le couple.
reason.motor_speed_jump:
  de: Die Drehzahl springt zu Beginn von „{phase}“; daher fehlt das Moment, das den Rotor beschleunigt. Die Rampen mit speed_from und speed_to angeben.
  en: The speed jumps at the start of “{phase}”, so the torque to accelerate the rotor is missing. Give the ramps with speed_from and speed_to.
  fr: La vitesse saute au début de « {phase} » ; le couple qui accélère le rotor manque donc. Donner les rampes avec speed_from et speed_to.
reason.too_many_starts:
  de: Über 8000 Anläufe je Stunde gibt es keinen Schätzwert. Den Stoßfaktor beim Hersteller erfragen und als shock_factor angeben.
  en: There is no estimate above 8000 starts an hour. Ask the manufacturer for the shock factor and give it as shock_factor.
  fr: Il n’existe pas d’estimation au-delà de 8000 démarrages par heure. Demander le facteur de choc au fabricant et l’indiquer sous shock_factor.
reason.bearing_range:
  de: Die Lebensdauerformel gilt nur für $F_2am$ ≤ $f$ · $F_2rm$ und $x_2$ > 0. Der Hersteller muss das Lager nachrechnen.
  en: The life formula holds only for $F_2am$ ≤ $f$ · $F_2rm$ and $x_2$ > 0. The manufacturer must check the bearing.
  fr: La formule de durée ne vaut que pour $F_2am$ ≤ $f$ · $F_2rm$ et $x_2$ > 0. Le fabricant doit vérifier le palier.
reason.no_emergency_rating:
  de: Der Motor kann $T_2B$ überschreiten, und $T_2Not$ ist nicht bekannt. Sein Moment im Regler auf {allowed} begrenzen.
  en: The motor can exceed $T_2B$, and $T_2Not$ is not known. Limit its torque in the drive to {allowed}.
  fr: Le moteur peut dépasser $T_2B$ et $T_2Not$ est inconnu. Limiter son couple à {allowed} dans le variateur.
reason.motor_breaks_gearbox:
  de: Der Motor kann sogar das Not-Aus-Moment überschreiten. Sein Moment im Regler auf {allowed} begrenzen.
  en: The motor can exceed even the emergency torque. Limit its torque in the drive to {allowed}.
  fr: Le moteur peut dépasser même le couple d’arrêt d’urgence. Limiter son couple à {allowed} dans le variateur.
reason.heats_both_ways:
  de: Die Achse läuft über 60 s je Zyklus über Nennmoment und Nenndrehzahl. Den Hersteller die Erwärmung prüfen lassen oder ein größeres Getriebe mit kleinerer Übersetzung wählen.
  en: The axis runs above the nominal torque and speed for over 60 s a cycle. Have the manufacturer check the heating, or take a larger gearbox with a smaller ratio.
  fr: L’axe dépasse le couple et la vitesse nominaux plus de 60 s par cycle. Faire vérifier l’échauffement par le fabricant ou choisir un réducteur plus grand, de rapport plus petit.
reason.no_limit_will_do:
  de: 'Der Motor kann das Getriebe überlasten, und eine Begrenzung im Regler hilft nicht: Schon der Zyklus braucht mehr Motormoment, als $T_2B$ zulässt. Ein stärkeres Getriebe, längere Rampen oder einen leichteren Rotor wählen.'
  en: 'The motor can overload the gearbox, and no setting in the drive cures that: the cycle itself needs more motor torque than $T_2B$ allows. Take a stronger gearbox, longer ramps or a lighter rotor.'
  fr: 'Le moteur peut surcharger le réducteur, et aucun réglage du variateur n’y remédie : le cycle demande déjà plus de couple moteur que $T_2B$ n’en admet. Choisir un réducteur plus fort, des rampes plus longues ou un rotor plus léger.'
reason.no_motor_will_do:
  de: Der Motor schafft den Zyklus nicht, und ein ausreichend starker könnte dieses Getriebe überlasten. Die Rampen verlängern oder Motor und Getriebe stärker wählen.
  en: The motor cannot drive the cycle, and one that can could overload this gearbox. Lengthen the ramps, or take both a stronger motor and a stronger gearbox.
  fr: Le moteur ne suit pas le cycle, et un moteur suffisant pourrait surcharger ce réducteur. Allonger les rampes ou choisir un moteur et un réducteur plus forts.
reason.no_motor_inertia:
  de: Ohne die Trägheit des Rotors ist das erforderliche Motormoment zu klein. Sie als motor.inertia angeben.
  en: Without the rotor’s inertia the required motor torque is too low. Give it as motor.inertia.
  fr: Sans l’inertie du rotor, le couple moteur requis est trop faible. L’indiquer sous motor.inertia.
reason.no_forces:
  de: Es ist keine Kraft auf die Abtriebswelle angegeben. Sie als radial_force und axial_force angeben; 0 N, wenn die Last eigene Lager hat.
  en: No force on the output shaft is given. Give radial_force and axial_force; 0 N if the load has its own bearings.
  fr: Aucun effort sur l’arbre de sortie n’est donné. Indiquer radial_force et axial_force ; 0 N si la charge a ses propres paliers.
reason.no_bodies:
  de: Die Last enthält keine Körper; den Rampen fehlt das Moment zum Beschleunigen. Die bewegten Teile unter load.bodies angeben.
  en: The load has no bodies, so the ramps lack the torque to accelerate. List the moved parts under load.bodies.
  fr: La charge ne comporte aucun corps ; il manque aux rampes le couple d’accélération. Indiquer les pièces mobiles sous load.bodies.
reason.body_turns:
  de: „{name}“ ist als drehender Körper gerechnet und wird weder verfahren noch gehoben. Eine verfahrene Masse ohne offset angeben, mit {how}; ein drehendes Teil als cylinder oder nur mit inertia.
  en: “{name}” is calculated as a turning body, so it is neither moved along nor lifted. Give a mass that travels without an offset, with {how}; a part that turns as a cylinder, or by its inertia alone.
  fr: « {name} » est calculé comme un corps tournant ; il n’est ni déplacé ni levé. Donner une masse en translation sans offset, avec {how} ; une pièce tournante comme cylinder, ou par sa seule inertia.
reason.nothing_travels:
  de: Kein Körper fährt mit der Bewegung mit. Die verfahrene Masse unter load.bodies angeben, mit {how}.
  en: No body travels with the move. List the moved mass under load.bodies, with {how}.
  fr: Aucun corps ne suit le mouvement. Indiquer la masse déplacée sous load.bodies, avec {how}.
reason.other_radius:
  de: „{name}“, die größte Masse, fährt nicht mit der Bewegung mit. Sie mit {how} angeben oder, wenn das gewollt ist, mit eigenem ratio.
  en: “{name}”, the largest mass, does not travel with the move. Give it with {how}, or with a ratio of its own if that is meant.
  fr: « {name} », la plus grande masse, ne suit pas le mouvement. La donner avec {how}, ou avec son propre ratio si c’est voulu.
reason.whose_angle:
  de: 'Jeder Körper hat eine Übersetzung; offen ist, wo der Winkel gilt. Sie auch als move.ratio angeben, wenn es der Winkel der Last ist, sonst move.ratio: 1.'
  en: 'Every body has a ratio, so it is unclear whose angle is given. Give that ratio as move.ratio too if it is the load’s angle, else move.ratio: 1.'
  fr: 'Chaque corps a un rapport ; on ne sait donc pas où vaut l’angle. Donner aussi ce rapport sous move.ratio s’il s’agit de l’angle de la charge, sinon move.ratio: 1.'
reason.nothing_turns_so_fast:
  de: Kein Körper dreht so schnell wie die Bewegung. Den Körpern hinter der Stufe dasselbe ratio geben wie move.ratio.
  en: No body turns as fast as the move. Give the bodies behind the stage the same ratio as move.ratio.
  fr: Aucun corps ne tourne aussi vite que le mouvement. Donner aux corps situés après l’étage le même ratio que move.ratio.
reason.load_needs_more:
  de: In „{phase}“ braucht die angegebene Last {torque}, weit mehr als jedes vorgegebene Moment. Das Moment weglassen, damit es berechnet wird, oder die Last berichtigen.
  en: In “{phase}” the listed load needs {torque}, far more than any given torque. Leave the torque out to have it calculated, or correct the load.
  fr: Dans « {phase} », la charge indiquée demande {torque}, bien plus que tout couple imposé. Omettre le couple pour qu’il soit calculé, ou corriger la charge.


assumption.long_run:
  de: Ab 20 min Laufzeit senken Pausen die Temperatur nicht mehr; die mittlere Antriebsdrehzahl lässt sie weg.
  en: From 20 min in motion, pauses no longer lower the temperature; the mean input speed leaves them out.
  fr: À partir de 20 min en mouvement, les pauses n’abaissent plus la température ; la vitesse moyenne en entrée les exclut.
assumption.older_bearing_data:
  de: Die Lagerkonstanten stammen aus „Technical Basics“ und sind älter als die übrigen Kennwerte des Getriebes.
  en: The bearing’s constants are from “Technical Basics” and are older than the gearbox’s other ratings.
  fr: Les constantes du palier viennent de « Technical Basics » et sont plus anciennes que les autres caractéristiques du réducteur.
assumption.forces_only_at_rest:
  de: Die Kräfte wirken nur im Stillstand und verbrauchen keine Lagerlebensdauer.
  en: The forces act only at rest and use up no bearing life.
  fr: Les efforts n’agissent qu’à l’arrêt et ne consomment pas de durée de vie du palier.
assumption.full_load_efficiency:
  de: Der Wirkungsgrad gilt bei Volllast; bei Teillast ist er geringer.
  en: The efficiency is that at full load; at part load it is lower.
  fr: Le rendement vaut à pleine charge ; il est plus faible à charge partielle.

departure.duty_on_limit:
  de: Genau 60 % Einschaltdauer ordnet die Quelle nicht zu. Gerechnet ist mit S1.
  en: The source does not class a duty of exactly 60 %. It is taken as S1.
  fr: La source ne classe pas un facteur de marche de 60 % exactement. Il est traité en S1.
departure.shock_estimate:
  de: Der Stoßfaktor ist eine Schätzung nach den Beispielwerten im Projektierungshandbuch 1FT7 von Siemens (01/2009), nicht das Diagramm des Herstellers.
  en: The shock factor is an estimate from the example values in Siemens’ 1FT7 configuration manual (01/2009), not the manufacturer’s chart.
  fr: Le facteur de choc est estimé d’après les valeurs d’exemple du manuel de configuration 1FT7 de Siemens (01/2009), non d’après l’abaque du fabricant.
departure.emergency_rating:
  de: Die Faustregel der Quelle, $T_2Not$ = 2,5 $T_2B$, ist für heutige Getriebe meist zu hoch. Es gilt nur der Katalogwert.
  en: The source’s rule $T_2Not$ = 2.5 $T_2B$ is too high for most current units. Only the catalogue’s value counts.
  fr: La règle de la source, $T_2Not$ = 2,5 $T_2B$, est trop élevée pour la plupart des réducteurs actuels. Seule la valeur du catalogue compte.

advice.mesh_frequency:
  de: Die Zahneingriffsfrequenz soll Abstand zu den Eigenfrequenzen der Maschine halten.
  en: The mesh frequency should stay clear of the machine’s natural frequencies.
  fr: La fréquence d’engrènement doit rester éloignée des fréquences propres de la machine.
advice.emergency_stops:
  de: Das Not-Aus-Moment ist höchstens 1000-mal während der Lebensdauer zulässig.
  en: The emergency torque is allowed at most 1000 times in the gearbox’s life.
  fr: Le couple d’arrêt d’urgence est admis au plus 1000 fois pendant la vie du réducteur.
advice.position_error:
  de: Die Positionsabweichung enthält den Gleichlauffehler der Verzahnung nicht.
  en: The position error leaves out the gears’ transmission error.
  fr: L’erreur de position ne comprend pas l’erreur de transmission de la denture.
assumption.life_out_of_range:
  de: Die Lagerlebensdauer ist außerhalb des Gültigkeitsbereichs ihrer Formel gerechnet und dient nur zur Orientierung.
  en: The bearing life is calculated outside its formula’s range and is for guidance only.
  fr: La durée de vie du palier est calculée hors du domaine de validité de sa formule ; elle n’est qu’indicative.
assumption.own_bearings:
  de: 'Die Kräfte auf die Abtriebswelle sind mit null angegeben: Die Last hat eigene Lager.'
  en: 'The forces on the output shaft are given as zero: the load has its own bearings.'
  fr: 'Les efforts sur l’arbre de sortie sont donnés nuls : la charge a ses propres paliers.'
assumption.lifted_at_offset:
  de: Alle außermittigen Körper liegen auf einer Seite, und ihr Hebel ist während der ganzen Bewegung waagerecht.
  en: All off-centre bodies lie on one side, and their lever is level throughout the move.
  fr: Tous les corps excentrés sont du même côté, et leur bras de levier reste horizontal pendant tout le mouvement.
assumption.comes_down:
  de: Die Last wird ebenso wieder gesenkt. Wegen der kürzeren Bremsrampe gehört der Rückweg zum Zyklus.
  en: The load is lowered again in the same way. As the braking ramp is the shorter one, the way back is part of the cycle.
  fr: La charge redescend de la même façon. La rampe de freinage étant la plus courte, le retour fait partie du cycle.
assumption.motor_holds:
  de: Der Motor bringt auch das Haltemoment auf.
  en: The motor also gives the holding torque.
  fr: Le moteur fournit aussi le couple de maintien.

bound.servo.hub:
  de: Für eine Welle über {bound} ist bei dieser Größe kaum eine Nabe zu erwarten.
  en: This size is unlikely to have a hub for a shaft above {bound}.
  fr: Cette taille n’a guère de moyeu pour un arbre de plus de {bound}.

typing.at_radius:
  de: 'shape: point und radius: {radius}'
  en: 'shape: point and radius: {radius}'
  fr: 'shape: point et radius: {radius}'
typing.on_spindle:
  de: 'shape: point und ohne radius'
  en: 'shape: point and no radius'
  fr: 'shape: point et sans radius'
typing.behind_stage:
  de: '{how} sowie ratio: {ratio}'
  en: '{how}, and ratio: {ratio}'
  fr: '{how}, et ratio: {ratio}'

notice.small_radial_force:
  de: Die angegebene Radialkraft ist kleiner als die Umfangskraft von {force}. Sitzt das Rad auf der Abtriebswelle, ist das Lager zu günstig gerechnet.
  en: The given radial force is less than the driving force of {force}. If the pulley or pinion sits on the output shaft, the bearing carries more than is calculated.
  fr: L’effort radial indiqué est inférieur à l’effort tangentiel de {force}. Si la poulie ou le pignon est sur l’arbre de sortie, le palier est plus chargé que calculé.

not_checked.motor:
  de: Motor
  en: Motor
  fr: Moteur
not_checked.speed_of.motor:
  de: Motordrehzahl
  en: Motor speed
  fr: Vitesse du moteur
not_checked.torque_of.motor:
  de: Motormoment
  en: Motor torque
  fr: Couple moteur
not_checked.motor_heat:
  de: Erwärmung des Motors
  en: Heating of the motor
  fr: Échauffement du moteur
not_checked.no_load_torque:
  de: Leerlaufmoment
  en: No-load torque
  fr: Couple à vide
not_checked.emergency_stop:
  de: Not-Aus
  en: Emergency stop
  fr: Arrêt d’urgence
not_checked.holding_brake:
  de: Haltebremse
  en: Holding brake
  fr: Frein de maintien

supplier.drive_force:
  de: Umfangskraft {force}
  en: driving force {force}
  fr: effort tangentiel {force}
supplier.motor:
  de: mindestens {torque}, bis {speed}
  en: at least {torque}, up to {speed}
  fr: au moins {torque}, jusqu’à {speed}
supplier.rms_torque:
  de: effektiv {torque} am Abtrieb
  en: '{torque} RMS at the output'
  fr: '{torque} efficaces en sortie'
supplier.no_load:
  de: '{torque} mehr am Motor'
  en: '{torque} more at the motor'
  fr: '{torque} de plus au moteur'
reason.no_load_torque:
  de: Mit dem Leerlaufmoment des Getriebes braucht der Motor bis zu {torque}. Einen stärkeren Motor wählen oder die Rampen verlängern.
  en: With the gearbox’s no-load torque the motor needs up to {torque}. Take a stronger motor, or lengthen the ramps.
  fr: Avec le couple à vide du réducteur, le moteur doit fournir jusqu’à {torque}. Choisir un moteur plus fort ou allonger les rampes.
supplier.emergency_torque:
  de: zulässig {torque} am Abtrieb
  en: '{torque} allowed at the output'
  fr: '{torque} admis en sortie'
supplier.holding_torque:
  de: '{torque} am Abtrieb'
  en: '{torque} at the output'
  fr: '{torque} en sortie'
