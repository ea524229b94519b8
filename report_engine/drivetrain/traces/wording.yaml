trace.motion:
  de: Bewegung ab {time}
  en: Motion from {time}
  fr: Mouvement dès {time}
trace.rest:
  de: Stillstand ab {time}
  en: Rest from {time}
  fr: Arrêt dès {time}
trace.section:
  de: Abschnitt ab {time}
  en: Section from {time}
  fr: Tranche dès {time}
input.trace:
  de: Aufzeichnung (im PDF enthalten)
  en: Trace (attached to the PDF)
  fr: Enregistrement (joint au PDF)
symbol.samples:
  de: Abtastwerte
  en: Samples
  fr: Échantillons
symbol.rest_speed:
  de: Schwelle des Stillstands
  en: Threshold of rest
  fr: Seuil d’arrêt
symbol.smoothing:
  de: Glättung der Drehzahl
  en: Smoothing of the speed
  fr: Lissage de la vitesse
symbol.third_of_ramp:
  de: Drittel der kürzesten Rampe
  en: A third of the shortest ramp
  fr: Tiers de la rampe la plus courte
origin.from_trace:
  de: aus der Aufzeichnung
  en: from the trace
  fr: d’après l’enregistrement
check.axis.smooth:
  de: Glättung
  en: Smoothing
  fr: Lissage
remedy.axis.smooth:
  de: Die Glättung flacht die Rampen ab, sodass das Motormoment zu klein sein kann. smooth auf höchstens {limit} setzen.
  en: The smoothing flattens the ramps, so the motor’s torque may be too low. Set smooth to {limit} at most.
  fr: Le lissage aplatit les rampes ; le couple moteur peut donc être trop faible. Régler smooth à {limit} au plus.
notice.trusted_sign:
  de: Das Vorzeichen des aufgezeichneten Moments ist ungeprüft übernommen.
  en: The sign of the traced torque is taken as it is, unchecked.
  fr: Le signe du couple enregistré est repris sans contrôle.
notice.larger_inertia:
  de: Moment und Drehzahl der Aufzeichnung deuten auf eine Trägheit von {inertia}, weit über der angegebenen.
  en: The trace’s torque and speed suggest an inertia of {inertia}, far above the given one.
  fr: Le couple et la vitesse enregistrés suggèrent une inertie de {inertia}, bien supérieure à celle indiquée.
assumption.trace:
  de: Die Aufzeichnung gilt als ein ganzer Zyklus und zwischen den Abtastwerten als linear. Ist kein Gewicht angegeben, zählt das Moment im Stillstand als Gewicht.
  en: The trace is taken as one whole cycle, and as linear between its samples. Unless a weight is given, the torque at rest counts as the weight.
  fr: L’enregistrement est pris comme un cycle entier, linéaire entre les échantillons. Si aucun poids n’est indiqué, le couple à l’arrêt compte comme le poids.
bound.axis.smooth:
  de: Sie ist breiter als die kürzeste Rampe von {bound}.
  en: It is wider than the shortest ramp of {bound}.
  fr: Il est plus large que la rampe la plus courte, de {bound}.
symbol.trace_start:
  de: Beginn des Zyklus in der Aufzeichnung
  en: Start of the cycle in the recording
  fr: Début du cycle dans l’enregistrement
symbol.trace_end:
  de: Ende des Zyklus in der Aufzeichnung
  en: End of the cycle in the recording
  fr: Fin du cycle dans l’enregistrement
symbol.present_ratio:
  de: Übersetzung bei der Messung
  en: Ratio during the recording
  fr: Rapport lors de la mesure
symbol.present_inertia:
  de: Trägheit an der Motorwelle bei der Messung
  en: Inertia on the motor shaft during the recording
  fr: Inertie sur l’arbre moteur lors de la mesure
channel.time:
  de: Zeit
  en: time
  fr: temps
channel.speed:
  de: Drehzahl
  en: speed
  fr: vitesse
channel.torque:
  de: Moment
  en: torque
  fr: couple
channel.radial_force:
  de: Radialkraft
  en: radial force
  fr: effort radial
channel.axial_force:
  de: Axialkraft
  en: axial force
  fr: effort axial
origin.given_weight:
  de: wie angegeben
  en: as given
  fr: comme indiqué
assumption.trace_cut:
  de: Der Zyklus ist ein Ausschnitt einer längeren Aufzeichnung. Alle Zeiten zählen ab seinem Beginn.
  en: The cycle is cut out of a longer recording. All times count from its start.
  fr: Le cycle est extrait d’un enregistrement plus long. Tous les temps comptent depuis son début.
notice.peak_outside:
  de: Außerhalb des gewählten Zyklus erreicht die Aufzeichnung {peak} ({channel}). Das ist nicht geprüft.
  en: Outside the chosen cycle, the recorded {channel} reaches {peak}. That is not checked.
  fr: Hors du cycle choisi, l’enregistrement atteint {peak} ({channel}). Cela n’est pas vérifié.
notice.at_motor:
  de: 'Am Motor gemessen und auf den Abtrieb umgerechnet. Die Verluste des vorhandenen Getriebes bleiben in der Last: Antreibende Momente sind um sie zu groß, bremsende zu klein.'
  en: 'Measured at the motor and converted to the output. The present gear’s losses stay in the load: they raise a driving torque and lower a braking one.'
  fr: 'Mesuré au moteur et ramené à la sortie. Les pertes du réducteur actuel restent dans la charge : elles majorent un couple moteur et minorent un couple de freinage.'
notice.at_motor_with_rotor:
  de: Am Motor gemessen und auf den Abtrieb umgerechnet. Die Trägheit des vorhandenen Motors und die Verluste des vorhandenen Getriebes bleiben in der Last. Die Verluste erhöhen ein antreibendes Moment und senken ein bremsendes.
  en: Measured at the motor and converted to the output. The present motor’s inertia and the present gear’s losses stay in the load. The losses raise a driving torque and lower a braking one.
  fr: Mesuré au moteur et ramené à la sortie. L’inertie du moteur actuel et les pertes du réducteur actuel restent dans la charge. Les pertes majorent un couple moteur et minorent un couple de freinage.
notice.smaller_inertia:
  de: Nach Abzug der Trägheit an der Motorwelle zeigt die Aufzeichnung eine Last von nur {inertia}, weit unter der angegebenen. Das Lastmoment kann zu klein sein.
  en: With the inertia on the motor shaft taken off, the trace shows a load of only {inertia}, far below the given one. The load’s torque may be too low.
  fr: Après déduction de l’inertie sur l’arbre moteur, l’enregistrement ne montre qu’une charge de {inertia}, bien inférieure à celle indiquée. Le couple de charge peut être trop faible.
assumption.read_factor:
  de: 'Kanal {channel}: Eine 1 in der Datei zählt als {factor} {unit}.'
  en: In the recorded {channel}, 1 in the file counts as {factor} {unit}.
  fr: 'Voie {channel} : 1 dans le fichier compte pour {factor} {unit}.'
assumption.read_raw:
  de: 'Kanal {channel}: Die Datei enthält Rohwerte. Der Faktor {factor} und der Offset {offset} aus ihrem Kopf sind angewendet.'
  en: The file has the {channel} as raw values. The factor {factor} and the offset {offset} from its head were applied.
  fr: 'Voie {channel} : le fichier contient des valeurs brutes. Le facteur {factor} et le décalage {offset} de son en-tête ont été appliqués.'
assumption.read_scaled:
  de: 'Kanal {channel}: Die Werte gelten als bereits skaliert. Der Faktor {factor} und der Offset {offset} aus dem Kopf der Datei sind nicht erneut angewendet.'
  en: The recorded {channel} is taken as already scaled. The factor {factor} and the offset {offset} from the file’s head were not applied again.
  fr: 'Voie {channel} : les valeurs sont prises comme déjà mises à l’échelle. Le facteur {factor} et le décalage {offset} de l’en-tête n’ont pas été appliqués de nouveau.'
assumption.read_period:
  de: Die Abtastwerte gelten als gleichmäßig im Abstand von {period} aufgezeichnet.
  en: The samples are taken to be evenly spaced, {period} apart.
  fr: Les échantillons sont supposés régulièrement espacés de {period}.
assumption.read_clock:
  de: Die Zeiten der Datei sind als Uhrzeiten gelesen und zählen ab dem ersten Abtastwert.
  en: The file’s times were read as times of day, and count from the first sample.
  fr: Les temps du fichier ont été lus comme des heures et comptent depuis le premier échantillon.
assumption.read_ticks:
  de: Die Zeitstempel der Datei sind in Schritten von 100 ns gelesen und zählen ab dem ersten Abtastwert.
  en: The file’s time stamps were read in steps of 100 ns, and count from the first sample.
  fr: Les horodatages du fichier ont été lus par pas de 100 ns et comptent depuis le premier échantillon.
notice.read_unknown_unit:
  de: 'Kanal {channel}: Die Datei nennt die unbekannte Einheit „{unit}“. Es gilt die angegebene.'
  en: The file gives the {channel} the unknown unit “{unit}”. The stated one is used.
  fr: 'Voie {channel} : le fichier porte l’unité inconnue « {unit} ». Celle indiquée est retenue.'
notice.read_trimmed:
  de: 'Die Kanäle sind auf ihre gemeinsame Zeit gekürzt: um {start} am Anfang und um {end} am Ende.'
  en: 'The channels were trimmed to the time that they share: by {start} at the start and by {end} at the end.'
  fr: 'Les voies ont été réduites à leur durée commune : de {start} au début et de {end} à la fin.'
notice.read_skipped:
  de: Die Zeilen {first} bis {last} am Ende der Datei enthalten keine Abtastwerte und sind übergangen.
  en: Lines {first} to {last} at the end of the file are no samples, and were skipped.
  fr: Les lignes {first} à {last}, en fin de fichier, ne sont pas des échantillons et ont été ignorées.
assumption.noise:
  de: Die Drehzahl hat geschätzt einen Offset von {offset} und ein Rauschen von {noise} (Standardabweichung). Eine Bewegung muss die Schwelle von {threshold} überschreiten. Im Stillstand zählen Drehzahl und Beschleunigung als 0.
  en: The speed has an estimated offset of {offset} and noise of {noise} (standard deviation). A move must pass the threshold of {threshold}. At rest, speed and acceleration count as 0.
  fr: La vitesse a un décalage estimé de {offset} et un bruit de {noise} (écart type). Un mouvement doit dépasser le seuil de {threshold}. À l’arrêt, vitesse et accélération comptent pour 0.
notice.creep:
  de: Die Achse kriecht {time} lang unter der Schwelle des Stillstands. Das zählt als Bewegung, und das Moment darin als Gewicht. Die Bremse entlastet dort nicht.
  en: For {time} the axis creeps below the threshold of rest. That counts as motion, and its torque as a weight. The brake gets no credit there.
  fr: Pendant {time}, l’axe avance lentement sous le seuil d’arrêt. Cela compte comme un mouvement, et son couple comme un poids. Le frein n’y soulage pas le moteur.
notice.offset_or_creep:
  de: Die Drehzahl von {offset} in den Pausen gilt als Offset der Messung; die Bremse entlastet dort nicht. Kriecht die Achse wirklich, ist die Einschaltdauer zu klein.
  en: The speed of {offset} in the pauses is taken as an offset of the measurement, and the brake gets no credit there. If the axis really creeps, the duty cycle is too low.
  fr: La vitesse de {offset} dans les pauses est prise comme un décalage de mesure ; le frein n’y soulage pas le moteur. Si l’axe avance réellement, le facteur de marche est trop faible.
notice.noisy_acceleration:
  de: Das Rauschen der Drehzahl erhöht die Beschleunigung und damit das Motormoment. Mit stärkerer Glättung genügt vielleicht ein kleinerer Motor.
  en: Noise in the speed raises the acceleration, and so the motor’s torque. With more smoothing, a smaller motor may do.
  fr: Le bruit de la vitesse majore l’accélération, donc le couple moteur. Avec plus de lissage, un moteur plus petit peut suffire.
assumption.peak_at_rest:
  de: Im Stillstand erreicht das Moment {torque}, aber nur als Rauschen oder kürzer als 0,1 s. Diese Spitze zählt nicht als Gewicht.
  en: At rest the torque reaches {torque}, but only as noise or for less than 0.1 s. That peak does not count as a weight.
  fr: À l’arrêt, le couple atteint {torque}, mais seulement comme bruit ou pendant moins de 0,1 s. Cette pointe ne compte pas comme un poids.
notice.more_than_weight:
  de: Im Stillstand zeigt die Aufzeichnung {torque}, mehr als das angegebene Gewicht. Die Bremse ist nur für das angegebene geprüft.
  en: At rest the trace shows {torque}, more than the given weight. The brake is checked for the given one only.
  fr: À l’arrêt, l’enregistrement montre {torque}, plus que le poids indiqué. Le frein n’est vérifié que pour celui indiqué.
figure.recording:
  de: Die Aufzeichnung am Abtrieb, wie sie verstanden wurde.
  en: The recording at the output, as it was understood.
  fr: L’enregistrement en sortie, tel qu’il a été interprété.
legend.rest:
  de: Stillstand
  en: Rest
  fr: Arrêt
legend.creep:
  de: Kriechen
  en: Creep
  fr: Avance lente
legend.rest_threshold:
  de: Schwelle des Stillstands
  en: Threshold of rest
  fr: Seuil d’arrêt
legend.starts:
  de: 'Anläufe und Umkehrungen: {count}'
  en: 'Starts and reversals: {count}'
  fr: 'Démarrages et inversions : {count}'
inertia.load:
  de: Last
  en: Load
  fr: Charge
origin.unexplained_torque:
  de: größtes Moment, das die Trägheit nicht erklärt
  en: largest torque that the inertia does not explain
  fr: plus grand couple que l’inertie n’explique pas
