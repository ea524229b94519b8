# The servo gearbox.

legend.shocked_cycle:
  de: Zyklus, mal $f_s$
  en: cycle, times $f_s$
  fr: cycle, fois $f_s$
symbol.emergency_torque_at_motor:
  de: Not-Aus-Grenze am Motor
  en: Emergency rating at the motor
  fr: Limite d’urgence au moteur
check.axis.emergency_torque:
  de: Not-Halt-Moment der Bremse
  en: Emergency torque by the brake
  fr: Couple d’urgence dû au frein
check.axis.drive_limit:
  de: Motormoment am Getriebe
  en: Motor torque on the gearbox
  fr: Couple moteur sur le réducteur
remedy.axis.emergency_torque:
  de: Fällt die Bremse in der Fahrt ein, überlastet sie das Getriebe. Ein Getriebe mit $T_2Not$ ≥ {actual} wählen oder
    eine schwächere Bremse.
  en: If the brake closes in motion, it overloads the gearbox. Take a gearbox with $T_2Not$ ≥ {actual}, or a weaker brake.
  fr: Si le frein se serre en marche, il surcharge le réducteur. Choisir un réducteur avec $T_2Not$ ≥ {actual}, ou un
    frein plus faible.
remedy.axis.drive_limit:
  de: Der Zyklus braucht {actual} am Motor. Bei einer Blockade hält das Getriebe nur {limit} aus, sodass keine Grenze
    im Regler es schützt. Einen leichteren Rotor oder eine kleinere Übersetzung wählen.
  en: The cycle needs {actual} at the motor. In a jam the gearbox bears only {limit}, so no limit in the drive protects
    it. Take a lighter rotor or a smaller ratio.
  fr: Le cycle demande {actual} au moteur. En cas de blocage, le réducteur ne supporte que {limit} ; aucune limite du
    variateur ne le protège donc. Choisir un rotor plus léger ou un rapport plus petit.
reason.axial_load:
  de: 'Die Lebensdauerformel gilt nur für $F_2am$ ≤ $f$ · $F_2rm$ und $x_2$ > 0. Das Lager vom Hersteller nachrechnen
    lassen oder die Mechanik eigens lagern (bearing: separate).'
  en: 'The life formula holds only for $F_2am$ ≤ $f$ · $F_2rm$ and $x_2$ > 0. Have the manufacturer check the bearing,
    or give the mechanism its own (bearing: separate).'
  fr: 'La formule de durée ne vaut que pour $F_2am$ ≤ $f$ · $F_2rm$ et $x_2$ > 0. Faire vérifier le palier par le fabricant,
    ou donner au mécanisme ses propres paliers (bearing: separate).'
not_checked.axis.adapter:
  de: Adapterplatte
  en: Adapter plate
  fr: Bride d’adaptation
not_checked.axis.and_hub.adapter:
  de: Adapterplatte und Klemmnabe
  en: Adapter plate and clamping hub
  fr: Bride d’adaptation et moyeu
not_checked.axis.bearing_in_stop:
  de: Lager beim Bremsen
  en: Bearing in the brake’s stop
  fr: Palier au freinage
part.servo-gearbox:
  de: Servogetriebe
  en: Servo gearbox
  fr: Servoréducteur
table.servo_gearbox:
  de: Auslegung des Getriebes
  en: Sizing the gearbox
  fr: Dimensionnement du réducteur
table.bearing:
  de: Abtriebslager
  en: Output bearing
  fr: Palier de sortie
outcome.continuous:
  de: 'Dauerbetrieb S1: mindestens 60 % Einschaltdauer oder 20 min Laufzeit. Auch Nennmoment und Nenndrehzahl sind nachzuweisen.'
  en: 'Continuous duty S1: at least 60 % duty or 20 min in motion. Nominal torque and speed are checked too.'
  fr: 'Service continu S1 : au moins 60 % de marche ou 20 min en mouvement. Le couple et la vitesse nominaux sont aussi vérifiés.'
outcome.cyclic:
  de: 'Zyklusbetrieb S5: unter 60 % Einschaltdauer und unter 20 min Laufzeit.'
  en: 'Cyclic duty S5: below 60 % duty and below 20 min in motion.'
  fr: 'Service cyclique S5 : moins de 60 % de marche et moins de 20 min en mouvement.'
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
figure.torque_speed:
  de: Der Zyklus im Drehmoment-Drehzahl-Feld des Abtriebs.
  en: The cycle in the output’s torque-speed plane.
  fr: Le cycle dans le plan couple-vitesse de la sortie.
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
symbol.mean_input_speed:
  de: Mittlere Antriebsdrehzahl
  en: Mean input speed
  fr: Vitesse moyenne en entrée
symbol.mesh_frequency:
  de: Zahneingriffsfrequenz
  en: Mesh frequency
  fr: Fréquence d’engrènement
symbol.nominal_torque:
  de: Nenndrehmoment
  en: Nominal torque
  fr: Couple nominal
symbol.allowed_emergency_torque:
  de: Zulässiges Not-Aus-Moment
  en: Allowed emergency torque
  fr: Couple d’arrêt d’urgence admissible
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
symbol.hub:
  de: Klemmnabe
  en: Clamping hub
  fr: Moyeu de serrage
symbol.radial_offset:
  de: Abstand der Radialkraft
  en: Offset of the radial force
  fr: Distance de l’effort radial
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
check.servo.hub:
  de: Motorwelle in der Klemmnabe
  en: Motor shaft in the hub
  fr: Arbre moteur dans le moyeu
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
remedy.servo.hub:
  de: Die Motorwelle passt nicht in diese Klemmnabe. Eine Nabe für {actual} anfragen; sie ändert Trägheit und Nenndrehzahl.
  en: The motor’s shaft does not fit this hub. Ask for a hub for {actual}; it changes inertia and nominal speed.
  fr: L’arbre moteur n’entre pas dans ce moyeu. Demander un moyeu pour {actual} ; il modifie l’inertie et la vitesse nominale.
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
remedy.servo.given.shock_factor:
  de: Er liegt unter 80 % des Schätzwerts {estimate}; das Spitzenmoment kann zu klein sein. Ihn im Diagramm des Herstellers für {starts} nachlesen.
  en: It is below 80 % of the estimate of {estimate}, so the peak torque may be too low. Read it again from the manufacturer’s chart for {starts}.
  fr: Il est inférieur à 80 % de l’estimation, {estimate} ; le couple de pointe peut être trop faible. Le relire sur l’abaque du fabricant pour {starts}.
reason.too_many_starts:
  de: Über 8000 Anläufe je Stunde gibt es keinen Schätzwert. Den Stoßfaktor beim Hersteller erfragen und als shock_factor angeben.
  en: There is no estimate above 8000 starts an hour. Ask the manufacturer for the shock factor and give it as shock_factor.
  fr: Il n’existe pas d’estimation au-delà de 8000 démarrages par heure. Demander le facteur de choc au fabricant et l’indiquer sous shock_factor.
reason.bearing_range:
  de: Die Lebensdauerformel gilt nur für $F_2am$ ≤ $f$ · $F_2rm$ und $x_2$ > 0. Der Hersteller muss das Lager nachrechnen.
  en: The life formula holds only for $F_2am$ ≤ $f$ · $F_2rm$ and $x_2$ > 0. The manufacturer must check the bearing.
  fr: La formule de durée ne vaut que pour $F_2am$ ≤ $f$ · $F_2rm$ et $x_2$ > 0. Le fabricant doit vérifier le palier.
reason.heats_both_ways:
  de: Die Achse läuft über 60 s je Zyklus über Nennmoment und Nenndrehzahl. Den Hersteller die Erwärmung prüfen lassen oder ein größeres Getriebe mit kleinerer Übersetzung wählen.
  en: The axis runs above the nominal torque and speed for over 60 s a cycle. Have the manufacturer check the heating, or take a larger gearbox with a smaller ratio.
  fr: L’axe dépasse le couple et la vitesse nominaux plus de 60 s par cycle. Faire vérifier l’échauffement par le fabricant ou choisir un réducteur plus grand, de rapport plus petit.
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
bound.servo.hub:
  de: Für eine Welle über {bound} ist bei dieser Größe kaum eine Nabe zu erwarten.
  en: This size is unlikely to have a hub for a shaft above {bound}.
  fr: Cette taille n’a guère de moyeu pour un arbre de plus de {bound}.
not_checked.emergency_stop:
  de: Not-Aus
  en: Emergency stop
  fr: Arrêt d’urgence
supplier.emergency_torque:
  de: zulässig {torque} am Abtrieb
  en: '{torque} allowed at the output'
  fr: '{torque} admis en sortie'
