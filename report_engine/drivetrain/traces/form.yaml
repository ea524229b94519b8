# What the app's form says of these keys.

key.trace.file:
  de: Datei
  en: File
  fr: Fichier
help.trace.file:
  de: Eine CSV- oder XLSX-Datei mit mindestens einem ganzen Zyklus. Der Zyklus endet mit derselben Drehzahl, mit der er beginnt.
  en: A CSV or XLSX file with at least one whole cycle. The cycle ends at the speed that it begins with.
  fr: Un fichier CSV ou XLSX contenant au moins un cycle entier. Le cycle finit à la vitesse à laquelle il commence.
key.trace.sheet:
  de: Tabellenblatt
  en: Sheet
  fr: Feuille
help.trace.sheet:
  de: Der Name des Blatts mit der Aufzeichnung, falls die XLSX-Datei mehrere hat.
  en: The name of the sheet with the trace, if the XLSX file has several.
  fr: Le nom de la feuille contenant l’enregistrement, si le fichier XLSX en a plusieurs.
key.trace.encoding:
  de: Zeichenkodierung
  en: Character encoding
  fr: Codage des caractères
help.trace.encoding:
  de: Nur nötig, wenn Umlaute oder Akzente aus einer CSV-Datei falsch erscheinen, etwa windows-1250.
  en: Needed only if accented letters from a CSV file come out wrong, such as windows-1250.
  fr: Utile seulement si les accents d’un fichier CSV s’affichent mal, par exemple windows-1250.
key.trace.time:
  de: Spalte der Zeit
  en: Column of the time
  fr: Colonne du temps
help.trace.time:
  de: Die Überschrift der Spalte mit Zeiten, Uhrzeiten oder Zeitstempeln; sie müssen steigen. Entfällt mit einer Abtastzeit und bei einem Export aus TwinCAT Scope.
  en: The heading of the column of times, times of day or time stamps; they must rise. Not needed with a sampling period or for an export of TwinCAT Scope.
  fr: L’en-tête de la colonne des temps, heures ou horodatages ; ils doivent croître. Inutile avec une période d’échantillonnage ou pour un export de TwinCAT Scope.
key.trace.period:
  de: Abtastzeit
  en: Sampling period
  fr: Période d’échantillonnage
help.trace.period:
  de: Die Zeit zwischen zwei Abtastwerten, wenn die Datei keine Spalte der Zeit hat.
  en: The time between two samples, if the file has no column of times.
  fr: Le temps entre deux échantillons, si le fichier n’a pas de colonne du temps.
key.trace.speed:
  de: Spalte der Drehzahl
  en: Column of the speed
  fr: Colonne de la vitesse
help.trace.speed:
  de: Die Überschrift der Spalte mit der Drehzahl am Getriebeabtrieb. Stammt sie vom Motor, auch „Am Motor gemessen“ ausfüllen.
  en: The heading of the column with the speed at the gearbox output. If it is the motor’s, also fill in “Measured at the motor”.
  fr: L’en-tête de la colonne de la vitesse en sortie du réducteur. Si c’est celle du moteur, remplir aussi « Mesuré au moteur ».
key.trace.torque:
  de: Spalte des Moments
  en: Column of the torque
  fr: Colonne du couple
help.trace.torque:
  de: Die Überschrift der Spalte mit dem Moment am Getriebeabtrieb. Es ist positiv, wenn es vorwärts beschleunigt.
  en: The heading of the column with the torque at the gearbox output. It is positive when it accelerates forwards.
  fr: L’en-tête de la colonne du couple en sortie du réducteur. Il est positif quand il accélère vers l’avant.
key.trace.radial_force:
  de: Spalte der Radialkraft
  en: Column of radial force
  fr: Colonne de l’effort radial
help.trace.radial_force:
  de: Die Überschrift der Spalte mit der Kraft quer zur Abtriebswelle, falls aufgezeichnet. Nicht, wenn die Mechanik eigene Lager hat.
  en: The heading of the column with the force across the output shaft, if it was recorded. Not if the mechanism has its own bearings.
  fr: L’en-tête de la colonne de l’effort perpendiculaire à l’arbre de sortie, s’il est enregistré. Pas si le mécanisme a ses propres paliers.
key.trace.axial_force:
  de: Spalte der Axialkraft
  en: Column of axial force
  fr: Colonne de l’effort axial
help.trace.axial_force:
  de: Die Überschrift der Spalte mit der Kraft längs der Abtriebswelle, falls aufgezeichnet. Nicht, wenn die Mechanik eigene Lager hat.
  en: The heading of the column with the force along the output shaft, if it was recorded. Not if the mechanism has its own bearings.
  fr: L’en-tête de la colonne de l’effort selon l’arbre de sortie, s’il est enregistré. Pas si le mécanisme a ses propres paliers.
key.trace.inertia:
  de: Trägheit der Last
  en: Inertia of the load
  fr: Inertie de la charge
help.trace.inertia:
  de: Das Massenträgheitsmoment der Last, bezogen auf den Getriebeabtrieb, ohne Getriebe und Motor.
  en: The load’s inertia, referred to the gearbox output, without gearbox and motor.
  fr: L’inertie de la charge, ramenée à la sortie du réducteur, sans réducteur ni moteur.
key.trace.weight:
  de: Größtes Gewichtsmoment
  en: Largest weight torque
  fr: Plus grand couple du poids
help.trace.weight:
  de: 'Was die Bremse am Getriebeabtrieb halten muss; 0 Nm bei einer waagerechten Achse. Leer: Es wird aus der Aufzeichnung geschätzt.'
  en: 'What the brake must hold at the gearbox output; 0 Nm for a level axis. Empty: it is estimated from the trace.'
  fr: 'Ce que le frein doit tenir en sortie du réducteur ; 0 Nm pour un axe horizontal. Vide : il est estimé d’après l’enregistrement.'
key.trace.start:
  de: Beginn des Zyklus
  en: Start of the cycle
  fr: Début du cycle
help.trace.start:
  de: 'Die Zeit in der Datei, zu der der Zyklus beginnt; bei Uhrzeiten und Zeitstempeln ab dem ersten Abtastwert gezählt. Leer: der erste Abtastwert.'
  en: 'The time in the file at which the cycle begins; times of day and time stamps count from the first sample. Empty: the first sample.'
  fr: 'Le temps du fichier auquel le cycle commence ; heures et horodatages comptent depuis le premier échantillon. Vide : le premier échantillon.'
key.trace.end:
  de: Ende des Zyklus
  en: End of the cycle
  fr: Fin du cycle
help.trace.end:
  de: 'Die Zeit, zu der der nächste Zyklus beginnt, also nach der Pause. Leer: der letzte Abtastwert.'
  en: 'The time at which the next cycle begins, so after the pause. Empty: the last sample.'
  fr: 'Le temps auquel le cycle suivant commence, donc après la pause. Vide : le dernier échantillon.'
key.trace.at_motor:
  de: Am Motor gemessen
  en: Measured at the motor
  fr: Mesuré au moteur
help.trace.at_motor:
  de: 'Drehzahl und Moment stammen vom Motor und werden auf den Abtrieb umgerechnet. Die Verluste des vorhandenen Getriebes bleiben in der Last. Leer: Sie gelten am Abtrieb.'
  en: 'Speed and torque are the motor’s, and are converted to the output. The present gear’s losses stay in the load. Empty: they are the output’s.'
  fr: 'Vitesse et couple sont ceux du moteur et sont ramenés à la sortie. Les pertes du réducteur actuel restent dans la charge. Vide : ce sont ceux de la sortie.'
key.trace.scaled:
  de: Werte sind skaliert
  en: Values are scaled
  fr: Valeurs mises à l’échelle
help.trace.scaled:
  de: 'Nur für TwinCAT Scope, wenn ein Kanal einen Faktor oder Offset hat. Ja: Der Export hat sie schon angewendet. Nein: Er enthält Rohwerte.'
  en: 'Only for TwinCAT Scope, if a channel has a factor or an offset. Yes: the export has already applied them. No: it holds raw values.'
  fr: 'Seulement pour TwinCAT Scope, si une voie a un facteur ou un décalage. Oui : l’export les a déjà appliqués. Non : il contient des valeurs brutes.'
key.trace.rest:
  de: Schwelle des Stillstands
  en: Threshold of rest
  fr: Seuil d’arrêt
help.trace.rest:
  de: 'Unter dieser Drehzahl am Abtrieb gilt die Achse als stehend. Leer: 1 % der größten Drehzahl, bei Rauschen oder Offset mehr.'
  en: 'Below this output speed the axis counts as at rest. Empty: 1 % of the peak speed, or more with noise or an offset.'
  fr: 'Sous cette vitesse de sortie, l’axe est considéré à l’arrêt. Vide : 1 % de la vitesse maximale, ou plus en cas de bruit ou de décalage.'
key.trace.smooth:
  de: Glättung der Drehzahl
  en: Smoothing of the speed
  fr: Lissage de la vitesse
help.trace.smooth:
  de: 'Die Zeit, über die eine verrauschte Drehzahl gleitend gemittelt wird, höchstens ein Drittel der kürzesten Rampe; Momente werden nie geglättet. Leer: keine Glättung.'
  en: 'The time over which a noisy speed is averaged, at most a third of the shortest ramp; torques are never smoothed. Empty: no smoothing.'
  fr: 'La durée de la moyenne glissante d’une vitesse bruitée, au plus un tiers de la rampe la plus courte ; les couples ne sont jamais lissés. Vide : pas de lissage.'
key.trace.trust_sign:
  de: Vorzeichen bestätigt
  en: Sign confirmed
  fr: Signe confirmé
help.trace.trust_sign:
  de: 'Ja nur, wenn das Moment wirklich gegen die Beschleunigung läuft, wie bei einer Feder. Leer: Ein solcher Verlauf wird als vertauschtes Vorzeichen abgewiesen.'
  en: 'Yes only if the torque really runs against the acceleration, as a spring’s does. Empty: such a torque is refused as a reversed sign.'
  fr: 'Oui seulement si le couple s’oppose vraiment à l’accélération, comme avec un ressort. Vide : un tel couple est refusé comme une erreur de signe.'
key.trace_at_motor.ratio:
  de: Vorhandene Übersetzung
  en: Present ratio
  fr: Rapport actuel
help.trace_at_motor.ratio:
  de: Die Übersetzung des Getriebes, mit dem gemessen wurde.
  en: The ratio of the gear that the recording was made with.
  fr: Le rapport du réducteur avec lequel la mesure a été faite.
key.trace_at_motor.inertia:
  de: Trägheit an der Motorwelle
  en: Inertia on the motor shaft
  fr: Inertie sur l’arbre moteur
help.trace_at_motor.inertia:
  de: 'Rotor, Bremse und Getriebe des vorhandenen Antriebs. Ihr Beschleunigungsmoment wird abgezogen. Leer: Es bleibt in der Last.'
  en: 'Rotor, brake and gear of the present drive. The torque that accelerates them is taken off. Empty: it stays in the load.'
  fr: 'Rotor, frein et réducteur de l’entraînement actuel. Le couple qui les accélère est déduit. Vide : il reste dans la charge.'
key.channel_entry.from:
  de: Spaltenüberschrift
  en: Column heading
  fr: En-tête de colonne
help.channel_entry.from:
  de: Die Überschrift, wie sie in der Datei steht.
  en: The heading as it stands in the file.
  fr: L’en-tête tel qu’il figure dans le fichier.
key.channel.unit:
  de: Einheit
  en: Unit
  fr: Unité
help.channel.unit:
  de: Die Einheit der Zahlen in dieser Spalte, falls die Datei sie nicht nennt.
  en: The unit of the column’s numbers, if the file does not say it.
  fr: L’unité des nombres de cette colonne, si le fichier ne l’indique pas.
key.channel.factor:
  de: Faktor
  en: Factor
  fr: Facteur
help.channel.factor:
  de: 'Was eine 1 in der Datei in der angegebenen Einheit wert ist: bei einem Strom die Drehmomentkonstante, bei Prozent ein Hundertstel des Bezugsmoments. Leer: 1.'
  en: 'What 1 in the file is worth in the given unit: for a current the torque constant, for a percentage a hundredth of the reference torque. Empty: 1.'
  fr: 'Ce que vaut 1 du fichier dans l’unité indiquée : pour un courant la constante de couple, pour un pourcentage un centième du couple de référence. Vide : 1.'
key.channel.column:
  de: Nummer der Spalte
  en: Number of the column
  fr: Numéro de la colonne
help.channel.column:
  de: Ab 1 gezählt, anstelle der Überschrift, etwa wenn die Datei keine hat.
  en: Counted from 1, in place of the heading, such as when the file has none.
  fr: Compté à partir de 1, à la place de l’en-tête, par exemple si le fichier n’en a pas.
key.channel.reversed:
  de: Vorzeichen umkehren
  en: Reverse the sign
  fr: Inverser le signe
help.channel.reversed:
  de: 'Ja, wenn die Spalte in der Gegenrichtung zählt. Leer: nein.'
  en: 'Yes if the column counts in the opposite direction. Empty: no.'
  fr: 'Oui si la colonne est comptée en sens inverse. Vide : non.'
