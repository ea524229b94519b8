# The servo gearbox with a listed cycle.

method.servo-gearbox:
  de: Servogetriebe nach alpha
  en: Servo gearbox by alpha’s method
  fr: Servoréducteur selon alpha
source.alpha:
  de: 'alpha getriebebau (WITTENSTEIN): Technical Basics.'
  en: 'alpha getriebebau (WITTENSTEIN): Technical Basics.'
  fr: 'alpha getriebebau (WITTENSTEIN) : Technical Basics.'
table.motor:
  de: Abstimmung mit dem Motor
  en: Matching the motor
  fr: Adaptation au moteur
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
origin.from_cycle:
  de: größter Betrag im Zyklus
  en: largest magnitude in the cycle
  fr: plus grande valeur absolue du cycle
figure.cycle:
  de: Drehzahl und Drehmoment am Abtrieb über einen Zyklus.
  en: Output speed and torque over one cycle.
  fr: Vitesse et couple en sortie sur un cycle.
legend.phases:
  de: Phasen, mal $f_s$
  en: phases, times $f_s$
  fr: phases, fois $f_s$
symbol.constant:
  de: Konstantfahrzeit
  en: Time at constant speed
  fr: Temps à vitesse constante
symbol.travel_speed:
  de: Drehzahl bei Konstantfahrt
  en: Speed of travel
  fr: Vitesse de palier
symbol.speed_from:
  de: Anfangsdrehzahl
  en: Speed at the start
  fr: Vitesse initiale
symbol.speed_to:
  de: Enddrehzahl
  en: Speed at the end
  fr: Vitesse finale
symbol.motor_torque_at_output:
  de: Motormoment am Abtrieb
  en: Motor torque at the output
  fr: Couple moteur en sortie
symbol.spindle_efficiency:
  de: Tatsächlicher Wirkungsgrad der Spindel
  en: Actual efficiency of the spindle
  fr: Rendement réel de la vis
symbol.rms_torque:
  de: Effektivmoment am Abtrieb
  en: RMS output torque
  fr: Couple efficace en sortie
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
check.servo.inertia_ratio:
  de: Trägheitsverhältnis
  en: Inertia ratio
  fr: Rapport d’inertie
check.servo.spindle_efficiency:
  de: Spindelwirkungsgrad geschätzt
  en: Spindle efficiency assumed
  fr: Rendement de la vis supposé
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
remedy.servo.inertia_ratio:
  de: 'Die Achse wird schwer zu regeln sein. Das Trägheitsverhältnis um mehr als {cut} senken: Es fällt mit dem Quadrat der Übersetzung und mit einem trägeren Motor.'
  en: 'The axis will be hard to control. Lower the inertia ratio by more than {cut}: it falls with the square of the reduction, and with more motor inertia.'
  fr: 'L’axe sera difficile à régler. Réduire le rapport d’inertie de plus de {cut} : il décroît avec le carré de la réduction et avec un moteur plus inerte.'
remedy.servo.spindle_efficiency:
  de: Angenommen ist ein Kugelgewindetrieb mit 90 %. Eine Trapezspindel braucht das Zwei- bis Dreifache des Moments. Den Wirkungsgrad als move.efficiency angeben.
  en: A ball screw of 90 % is assumed. A trapezoidal screw needs two to three times the torque. Give the efficiency as move.efficiency.
  fr: Une vis à billes de 90 % est supposée. Une vis trapézoïdale demande deux à trois fois ce couple. Donner le rendement sous move.efficiency.
reason.speed_jump:
  de: Zu Beginn von „{phase}“ springt die Drehzahl; das Moment zum Beschleunigen der Last fehlt daher. Eine Rampe einfügen oder das Moment angeben.
  en: The speed jumps at the start of “{phase}”, so the torque to accelerate the load is missing. Add a ramp, or give the torque.
  fr: La vitesse saute au début de « {phase} » ; le couple d’accélération de la charge manque donc. Ajouter une rampe ou donner le couple.
reason.motor_speed_jump:
  de: Die Drehzahl springt zu Beginn von „{phase}“; daher fehlt das Moment, das den Rotor beschleunigt. Die Rampen mit speed_from und speed_to angeben.
  en: The speed jumps at the start of “{phase}”, so the torque to accelerate the rotor is missing. Give the ramps with speed_from and speed_to.
  fr: La vitesse saute au début de « {phase} » ; le couple qui accélère le rotor manque donc. Donner les rampes avec speed_from et speed_to.
reason.no_emergency_rating:
  de: Der Motor kann $T_2B$ überschreiten, und $T_2Not$ ist nicht bekannt. Sein Moment im Regler auf {allowed} begrenzen.
  en: The motor can exceed $T_2B$, and $T_2Not$ is not known. Limit its torque in the drive to {allowed}.
  fr: Le moteur peut dépasser $T_2B$ et $T_2Not$ est inconnu. Limiter son couple à {allowed} dans le variateur.
reason.motor_breaks_gearbox:
  de: Der Motor kann sogar das Not-Aus-Moment überschreiten. Sein Moment im Regler auf {allowed} begrenzen.
  en: The motor can exceed even the emergency torque. Limit its torque in the drive to {allowed}.
  fr: Le moteur peut dépasser même le couple d’arrêt d’urgence. Limiter son couple à {allowed} dans le variateur.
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
not_checked.speed_of.motor:
  de: Motordrehzahl
  en: Motor speed
  fr: Vitesse du moteur
not_checked.torque_of.motor:
  de: Motormoment
  en: Motor torque
  fr: Couple moteur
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
