# The gearmotor.

method.gearmotor:
  de: Getriebemotor
  en: Gearmotor
  fr: Motoréducteur
part.gearmotor:
  de: Getriebe und Motor
  en: Gear unit and motor
  fr: Réducteur et moteur
table.duty:
  de: Last und Zyklus
  en: Load and cycle
  fr: Charge et cycle
table.induction_motor:
  de: Motor
  en: Motor
  fr: Moteur
table.stop:
  de: Bremse und Anhalten
  en: Brake and stop
  fr: Frein et arrêt
input.supply:
  de: Speisung
  en: Supply
  fr: Alimentation
supply.mains:
  de: Netz
  en: Mains
  fr: Réseau
supply.inverter:
  de: Umrichter
  en: Inverter
  fr: Variateur
input.base_frequency:
  de: Eckfrequenz
  en: Base frequency
  fr: Fréquence de base
input.cooling:
  de: Kühlung
  en: Cooling
  fr: Refroidissement
cooling.self:
  de: Eigenlüfter
  en: Own fan
  fr: Autoventilé
cooling.forced:
  de: Fremdlüfter
  en: Forced fan
  fr: Ventilation forcée
input.kind_of_brake:
  de: Bremse
  en: Brake
  fr: Frein
kind_of_brake.motor:
  de: Im Motor
  en: In the motor
  fr: Au moteur
kind_of_brake.external:
  de: Extern
  en: External
  fr: Externe
kind_of_brake.none:
  de: Keine Bremse
  en: No brake
  fr: Sans frein
input.gear_series:
  de: Baureihe des Getriebes
  en: Series of the gear unit
  fr: Série du réducteur
check.gearmotor.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
remedy.gearmotor.ambient:
  de: Die Nennwerte gelten bis {limit}. Die Minderung von Motor und Getriebe beim Hersteller erfragen.
  en: The ratings hold up to {limit}. Ask the makers how far the motor and the gear unit must be derated.
  fr: Les valeurs nominales valent jusqu’à {limit}. Demander aux fabricants le déclassement du moteur et du réducteur.
order.motor_brake:
  de: Bremse im Motor
  en: Brake in the motor
  fr: Frein du moteur
order.brake_torque:
  de: '{torque}'
  en: '{torque}'
  fr: '{torque}'
order.brake_range:
  de: '{torque}, höchstens {largest}'
  en: '{torque}, at most {largest}'
  fr: '{torque}, au plus {largest}'
order.delta:
  de: 230/400 V, in Dreieck für 87 Hz
  en: 230/400 V, in delta for 87 Hz
  fr: 230/400 V, en triangle pour 87 Hz
order.fan:
  de: Lüfter des Motors
  en: Fan of the motor
  fr: Ventilateur du moteur
order.forced_fan:
  de: Fremdlüfter, auch in den Pausen eingeschaltet
  en: Forced fan that runs in the pauses too
  fr: Ventilation forcée, aussi pendant les pauses
notice.brake_to_order:
  de: 'Zu bestellendes Bremsmoment: {brake}.'
  en: 'Brake torque to order: {brake}.'
  fr: 'Couple de freinage à commander : {brake}.'
notice.typical_motor:
  de: Der bestellte Motor braucht {power} bei etwa {speed}, $k_K$ ≥ {breakdown} und einen Läufer von etwa {inertia}.
  en: The ordered motor needs {power} at about {speed}, $k_K$ ≥ {breakdown} and a rotor of about {inertia}.
  fr: Le moteur commandé doit avoir {power} à environ {speed}, $k_K$ ≥ {breakdown} et un rotor d’environ {inertia}.
notice.typical_mains_motor:
  de: Der bestellte Motor braucht {power} bei etwa {speed}, $k_A$ ≥ {starting}, $k_K$ ≥ {breakdown}, $k_I$ ≤ {current} und einen Läufer von etwa {inertia}. Höhere Momente belasten das Getriebe stärker; mit seinen Daten nachrechnen.
  en: The ordered motor needs {power} at about {speed}, $k_A$ ≥ {starting}, $k_K$ ≥ {breakdown}, $k_I$ ≤ {current} and a rotor of about {inertia}. Higher torques load the gear unit more, so check it again with its data.
  fr: Le moteur commandé doit avoir {power} à environ {speed}, $k_A$ ≥ {starting}, $k_K$ ≥ {breakdown}, $k_I$ ≤ {current} et un rotor d’environ {inertia}. Des couples plus élevés chargent davantage le réducteur ; refaire le calcul avec ses données.
notice.forced_size:
  de: '{cure} Dann genügte {gear} mit {motor}.'
  en: '{cure} Then {gear} with {motor} would do.'
  fr: '{cure} {gear} avec {motor} suffirait alors.'
forced_by.radial_force:
  de: Allein die Querkraft erzwingt ein so großes Getriebe; das Element auf der Welle eigens lagern oder vergrößern.
  en: The radial force alone calls for so large a gear unit; give the element on its shaft bearings of its own, or make it larger.
  fr: L’effort radial impose à lui seul un si gros réducteur ; donner ses propres paliers à l’élément sur l’arbre, ou l’agrandir.
forced_by.gear_peak:
  de: Allein das Spitzenmoment erzwingt ein so großes Getriebe; mit einem Umrichter sanfter anfahren.
  en: The peak torque alone calls for so large a gear unit; start more gently, with an inverter.
  fr: Le couple de pointe impose à lui seul un si gros réducteur ; démarrer plus doucement, avec un variateur.
forced_by.emergency_torque:
  de: Allein das Moment beim Anhalten erzwingt ein so großes Getriebe; schwächer oder am Abtrieb bremsen.
  en: The torque in a stop alone calls for so large a gear unit; brake more gently, or at the output.
  fr: Le couple à l’arrêt impose à lui seul un si gros réducteur ; freiner plus doucement, ou en sortie.
forced_by.input_speed:
  de: Allein die Antriebsdrehzahl erzwingt ein so großes Getriebe; die höchste Drehzahl kleinerer Getriebe erfragen.
  en: The input speed alone calls for so large a gear unit; ask for the highest speed of the smaller ones.
  fr: La vitesse d’entrée impose à elle seule un si gros réducteur ; demander la vitesse maximale des plus petits.
forced_by.frame:
  de: Allein die Baugröße des Motors erzwingt ein so großes Getriebe; nach einem Adapter fragen.
  en: The motor’s frame alone calls for so large a gear unit; ask for an adapter.
  fr: La hauteur d’axe du moteur impose à elle seule un si gros réducteur ; demander un adaptateur.
proviso.brake:
  de: Ein hier gewähltes Bremsmoment muss mitwachsen.
  en: A brake torque that is chosen here must grow with it.
  fr: Un couple de freinage choisi ici doit croître en conséquence.
not_checked.gear_heat:
  de: Erwärmung des Getriebes
  en: Heating of the gear unit
  fr: Échauffement du réducteur
not_checked.adapter_torque:
  de: Momentgrenze des Adapters
  en: Torque limit of the adapter
  fr: Couple limite de l’adaptateur
not_checked.gearmotor.stall:
  de: Blockieren
  en: Stall
  fr: Blocage
not_checked.inverter.drive:
  de: Umrichter
  en: Inverter
  fr: Variateur
not_checked.lifting_rules:
  de: Vorschriften für Krane und das Heben von Personen
  en: Rules for cranes and for lifting people
  fr: Règles des grues et du levage de personnes
supplier.largest_torque:
  de: bis {torque} am Abtrieb
  en: up to {torque} at the output
  fr: jusqu’à {torque} en sortie
gearmotors.selected:
  de: Von {count} Paaren zählen die mit passender Drehzahl, die mit der kleinsten möglichen Leistung oder der nächsten bestehen, auf einem Getriebe mit höchstens dem doppelten kleinsten Nennmoment. Gewählt ist das kleinste mit den wenigsten Warnungen; es steht oben. Die anderen genügen ebenfalls. Die Prozentwerte sind Auslastungen.
  en: Of {count} pairs, those count that give the speed and pass with the lowest possible power or the next, on a gear unit of at most twice the lowest rating. The selected one is the smallest with the fewest warnings; it stands first. The others would serve too. The percentages are utilisations.
  fr: Sur {count} paires, comptent celles qui donnent la vitesse et conviennent avec la plus faible puissance possible ou la suivante, sur un réducteur d’au plus le double du plus petit couple nominal. La plus petite avec le moins d’avertissements est retenue et figure en tête. Les autres conviendraient aussi. Les pourcentages sont des taux d’utilisation.
gearmotors.missed:
  de: Von {count} Paaren erfüllt keines alle Nachweise; die Rechnung zeigt das nächstliegende. Ein Motor mit mehr als der {most}-fachen nötigen Leistung wird nicht gewählt. Scheitert es an den Anläufen, hilft die Leerschalthäufigkeit des Herstellers oder ein Umrichter.
  en: Of {count} pairs, none meets every check; the calculation shows the nearest. No motor is selected with over {most} times the power that is needed. If the starts are the obstacle, ask the maker for the starts without load, or use an inverter.
  fr: Sur {count} paires, aucune ne satisfait toutes les vérifications ; le calcul montre la plus proche. Aucun moteur de plus de {most} fois la puissance nécessaire n’est retenu. Si les démarrages sont l’obstacle, demander au fabricant les démarrages à vide ou utiliser un variateur.
compared.output_speed:
  de: $n_2$
  en: $n_2$
  fr: $n_2$
compared.load_use:
  de: Motor, Last
  en: Motor, load
  fr: Moteur, charge
