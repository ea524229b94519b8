# The method cam-indexer.

method.cam-indexer:
  de: Kurvenschrittgetriebe nach Munzinger
  en: Cam indexer by Munzinger’s method
  fr: Indexeur à came selon Munzinger
part.cam-indexer:
  de: Schrittgetriebe
  en: Indexer
  fr: Indexeur
source.munzinger:
  de: 'Munzinger: Kurvengetriebe. Konstruktion und Berechnung. März 2024.'
  en: 'Munzinger: Kurvengetriebe. Konstruktion und Berechnung. March 2024.'
  fr: 'Munzinger : Kurvengetriebe. Konstruktion und Berechnung. Mars 2024.'
table.rough:
  de: Überschlägige Auslegung
  en: Rough sizing
  fr: Prédimensionnement
table.stiffness:
  de: Auslegung unter Berücksichtigung der Steifigkeit
  en: Sizing with stiffness
  fr: Dimensionnement compte tenu de la rigidité
outcome.rough:
  de: Nur zur Orientierung, mit $C_t$ = 1,5. Maßgebend ist die Auslegung mit Steifigkeit.
  en: For guidance only, with $C_t$ = 1.5. The sizing with stiffness decides.
  fr: À titre indicatif, avec $C_t$ = 1,5. Le calcul avec rigidité fait foi.
origin.oscillator:
  de: größte Beschleunigung des ungedämpften Einmassenschwingers, bezogen auf den Nennwert
  en: peak acceleration of the undamped one-mass oscillator, over the nominal peak
  fr: accélération maximale de l’oscillateur non amorti, rapportée à la valeur nominale

symbol.cam_type:
  de: Kurventyp (Schaltungen je Umdrehung)
  en: Cam type (indexes a turn)
  fr: Type de came (indexages par tour)
symbol.input_speed:
  de: Antriebsdrehzahl
  en: Input speed
  fr: Vitesse d’entrée
symbol.step_angle:
  de: Schrittwinkel
  en: Step angle
  fr: Angle de pas
symbol.speed_factor:
  de: Geschwindigkeitsfaktor
  en: Speed factor
  fr: Facteur de vitesse
symbol.life_factor:
  de: Lebensdauerfaktor
  en: Life factor
  fr: Facteur de durée de vie
symbol.rough_peak_torque:
  de: Spitzenmoment, überschlägig
  en: Peak torque, rough
  fr: Couple de pointe approché
symbol.rough_rating:
  de: Erforderliches Nennmoment, überschlägig
  en: Required rating, rough
  fr: Couple nominal requis approché
symbol.natural_frequency:
  de: Eigenfrequenz
  en: Natural frequency
  fr: Fréquence propre
symbol.torsion_parameter:
  de: Beiwert des Bewegungsgesetzes
  en: Parameter of the motion law
  fr: Paramètre de la loi de mouvement
symbol.torsion_factor:
  de: Torsionsfaktor
  en: Torsion factor
  fr: Facteur de torsion
symbol.torsion_curve:
  de: Torsionsfaktor, Schätzkurve
  en: Torsion factor, estimated curve
  fr: Facteur de torsion, courbe estimée
symbol.torsion_oscillator:
  de: Torsionsfaktor, Schwinger
  en: Torsion factor, oscillator
  fr: Facteur de torsion, oscillateur
symbol.dynamic_rating:
  de: Dynamisches Nennmoment
  en: Dynamic rating
  fr: Couple nominal dynamique
symbol.torque_limit:
  de: Grenzmoment
  en: Torque limit
  fr: Couple limite
symbol.required_rating:
  de: Erforderliches Nennmoment
  en: Required rating
  fr: Couple nominal requis
symbol.usable_rating:
  de: Nutzbares Moment bei Taktzahl und Lebensdauer
  en: Usable torque at this rate and life
  fr: Couple utile pour la cadence et la durée
symbol.reached_life_factor:
  de: Erreichter Lebensdauerfaktor
  en: Life factor reached
  fr: Facteur de durée atteint
symbol.inertia_share:
  de: Anteil der Massenträgheit
  en: Share of inertia
  fr: Part de l’inertie
symbol.gearbox_friction:
  de: Reibmoment des Getriebes
  en: Friction torque of the gearbox
  fr: Couple de frottement interne
symbol.mean_power:
  de: Mittlere Leistung
  en: Mean power
  fr: Puissance moyenne
symbol.mean_power_flywheel:
  de: Mittlere Leistung mit Schwungmasse
  en: Mean power with a flywheel
  fr: Puissance moyenne avec volant
symbol.flywheel:
  de: Schwungmasse am Antrieb
  en: Inertia on the input shaft
  fr: Inertie sur l’arbre d’entrée
symbol.least_flywheel:
  de: Erforderliche Schwungmasse
  en: Least flywheel inertia
  fr: Inertie minimale du volant
symbol.brake_torque:
  de: Bremsmoment
  en: Brake torque
  fr: Couple de freinage
symbol.least_gearbox_stiffness:
  de: Erforderliche Getriebesteifigkeit
  en: Required gearbox stiffness
  fr: Rigidité requise de l’indexeur
symbol.allowed_brake_torque:
  de: Zulässiges Bremsmoment
  en: Allowed brake torque
  fr: Couple de freinage admissible
symbol.allowed_brake_torque_life:
  de: Bremsmoment ohne Verlust an Lebensdauer
  en: Brake torque without loss of life
  fr: Couple de freinage sans perte de durée

check.indexer.life:
  de: Moment für die Lebensdauer
  en: Torque for the required life
  fr: Couple pour la durée de vie
check.indexer.torque_limit:
  de: Spitzenmoment
  en: Peak torque
  fr: Couple de pointe
check.indexer.frequency_ratio:
  de: Frequenzverhältnis
  en: Frequency ratio
  fr: Rapport de fréquences
check.indexer.holding:
  de: Haltemoment
  en: Holding torque
  fr: Couple de maintien
check.indexer.brake:
  de: Bremsmoment
  en: Brake torque
  fr: Couple de freinage
check.indexer.rate.table_range:
  de: Taktzahl im Tabellenbereich
  en: Rate within the table
  fr: Cadence dans le tableau
check.indexer.life.table_range:
  de: Lebensdauer im Tabellenbereich
  en: Life within the table
  fr: Durée dans le tableau
check.indexer.flywheel:
  de: Schwungmasse
  en: Flywheel
  fr: Volant d’inertie
check.indexer.torsion_factor:
  de: Vorgegebener Torsionsfaktor
  en: Given torsion factor
  fr: Facteur de torsion imposé

remedy.indexer.life:
  de: Maßgebend sind Trägheit, Schaltzeit, Taktzahl und Lebensdauer. Eine Einheit mit $M_r$ ≥ {actual} wählen oder das Spitzenmoment um {cut} senken; der Trägheitsanteil fällt mit dem Quadrat der Schaltzeit.
  en: Inertia, index time, rate and life drive it. Take a unit with $M_r$ ≥ {actual}, or lower the peak torque by {cut}; its inertia part falls with the square of the index time.
  fr: Dépend de l’inertie, du temps d’indexage, de la cadence et de la durée. Choisir une unité avec $M_r$ ≥ {actual} ou réduire le couple de pointe de {cut} ; la part d’inertie décroît avec le carré du temps d’indexage.
remedy.indexer.torque_limit:
  de: Maßgebend sind Trägheit, Schaltzeit, Reibung und Arbeitslast. Eine Einheit mit $M_l$ ≥ {actual} wählen oder das Spitzenmoment um {cut} senken.
  en: Inertia, index time, friction and work drive it. Take a unit with $M_l$ ≥ {actual}, or lower the peak torque by {cut}.
  fr: Dépend de l’inertie, du temps d’indexage, du frottement et du travail. Choisir une unité avec $M_l$ ≥ {actual} ou réduire le couple de pointe de {cut}.
remedy.indexer.frequency_ratio:
  de: 'Der Abtrieb schwingt nach. Für $n$ = 8 ist eine Gesamtsteifigkeit von {stiffness} nötig: kürzere, dickere Wellen oder ein größeres Getriebe. Auch weniger Trägheit oder eine längere Schaltzeit hilft.'
  en: 'The output will ring. For $n$ = 8 the total stiffness must be {stiffness}: shorter, thicker shafts or a larger gearbox. Less inertia or a longer index time also helps.'
  fr: 'La sortie va vibrer. Pour $n$ = 8, il faut une rigidité totale de {stiffness} : arbres plus courts et plus gros, ou indexeur plus grand. Moins d’inertie ou un indexage plus long aide aussi.'
remedy.indexer.holding:
  de: Das Haltemoment um {cut} senken, die Last in der Rast abstützen oder eine Einheit mit $M_l$ ≥ {actual} wählen.
  en: Lower the holding torque by {cut}, support the load in the dwell, or take a unit with $M_l$ ≥ {actual}.
  fr: Réduire le couple de maintien de {cut}, soutenir la charge à l’arrêt ou choisir une unité avec $M_l$ ≥ {actual}.
remedy.indexer.brake:
  de: Die Bremse auf höchstens {limit} einstellen, die Schwungmasse am Antrieb erhöhen oder eine Einheit mit höherem Grenzmoment wählen.
  en: Set the brake to at most {limit}, add inertia on the input shaft, or take a unit with a higher torque limit.
  fr: Régler le frein à {limit} au plus, augmenter l’inertie en entrée ou choisir une unité au couple limite plus élevé.
remedy.indexer.rate.table_range:
  de: Tabelle 1 endet bei {limit}; der Faktor ist extrapoliert. Die Taktzahl senken oder vom Hersteller bestätigen lassen.
  en: Table 1 ends at {limit}; the factor is extrapolated. Lower the rate, or have the manufacturer confirm it.
  fr: Le tableau 1 s’arrête à {limit} ; le facteur est extrapolé. Réduire la cadence ou la faire confirmer par le fabricant.
remedy.indexer.life.table_range:
  de: Tabelle 2 endet bei {limit}; der Faktor ist extrapoliert. Weniger Lebensdauer fordern oder sie vom Hersteller bestätigen lassen.
  en: Table 2 ends at {limit}; the factor is extrapolated. Ask for less life, or have the manufacturer confirm it.
  fr: Le tableau 2 s’arrête à {limit} ; le facteur est extrapolé. Demander une durée moindre ou la faire confirmer par le fabricant.
remedy.indexer.flywheel:
  de: Die Antriebsdrehzahl wird schwanken und die Bewegung verzerren. Die Schwungmasse am Antrieb auf {limit} erhöhen.
  en: The input speed will fluctuate and distort the motion. Raise the inertia on the input shaft to {limit}.
  fr: La vitesse d’entrée va fluctuer et déformer le mouvement. Porter l’inertie sur l’arbre d’entrée à {limit}.
remedy.indexer.torsion_factor:
  de: Er liegt unter 80 % des Schätzwerts {estimate}; die Momente können zu klein sein. Ihn im Diagramm des Herstellers für dieses Frequenzverhältnis nachlesen.
  en: It is below 80 % of the estimate of {estimate}, so the torques may be too low. Read it again from the manufacturer’s chart for this frequency ratio.
  fr: Il est inférieur à 80 % de l’estimation, {estimate} ; les couples peuvent être trop faibles. Le relire sur l’abaque du fabricant pour ce rapport de fréquences.

reason.no_stiffness:
  de: Die Steifigkeit des Getriebes ist nicht bekannt, der Torsionsfaktor daher nur angenommen. Sie beim Hersteller erfragen und eintragen.
  en: The gearbox’s stiffness is not known, so the torsion factor is only assumed. Ask the manufacturer and enter it.
  fr: La rigidité de l’indexeur est inconnue ; le facteur de torsion n’est donc que supposé. La demander au fabricant et la saisir.
reason.no_flywheel:
  de: Das zulässige Bremsmoment hängt von der Schwungmasse am Antrieb ab. Sie unter drive.flywheel angeben.
  en: The allowed brake torque depends on the inertia on the input shaft. Give it as drive.flywheel.
  fr: Le couple de freinage admissible dépend de l’inertie en entrée. L’indiquer sous drive.flywheel.
reason.no_gearbox_friction:
  de: Im Antriebsmoment fehlt die Reibung des Schrittgetriebes. Sie beim Hersteller erfragen und eintragen.
  en: The input torque lacks the indexer’s own friction. Ask the manufacturer and enter it.
  fr: Le couple d’entrée n’inclut pas le frottement de l’indexeur. Le demander au fabricant et le saisir.
reason.nothing_left_for_brake:
  de: Schon das Spitzenmoment erreicht das Grenzmoment; keine Bremse ist schwach genug. Eine Einheit mit höherem Grenzmoment wählen oder das Spitzenmoment senken.
  en: The peak torque alone reaches the torque limit, so no brake is weak enough. Take a unit with a higher torque limit, or lower the peak torque.
  fr: Le couple de pointe atteint déjà le couple limite ; aucun frein n’est assez faible. Choisir une unité au couple limite plus élevé ou réduire le couple de pointe.

notice.law_assumed:
  de: Es ist kein Bewegungsgesetz vorgegeben; gerechnet ist mit MS.
  en: No motion law is specified; the calculation assumes MS.
  fr: Aucune loi de mouvement n’est imposée ; le calcul suppose MS.
notice.shafts_too_soft:
  de: Schon die Wellen allein ({shafts}) sind weicher als die {least}, die $n$ = 8 verlangt. Torsionsfaktor und geforderte Momente können daher zu klein sein; vor einer Anfrage die Wellen versteifen.
  en: The shafts alone ({shafts}) are softer than the {least} that $n$ = 8 needs. The torsion factor and the required torques may therefore be too low; stiffen the shafts before you ask a supplier.
  fr: Les arbres seuls ({shafts}) sont plus souples que les {least} qu’exige $n$ = 8. Le facteur de torsion et les couples requis peuvent donc être trop faibles ; rigidifier les arbres avant de consulter un fournisseur.
notice.no_stiffness:
  de: Ohne die Steifigkeit des Getriebes ist der Torsionsfaktor geschätzt, unter der Annahme $n$ ≥ 8.
  en: Without the gearbox’s stiffness the torsion factor is an estimate that assumes $n$ ≥ 8.
  fr: Sans la rigidité de l’indexeur, le facteur de torsion est estimé en supposant $n$ ≥ 8.
notice.no_gearbox_friction:
  de: Das Reibmoment des Getriebes ist nicht bekannt. Antriebsmoment und Leistung sind um diesen Anteil zu klein.
  en: The gearbox’s friction torque is not known. Input torque and power are too low by that part.
  fr: Le frottement interne est inconnu. Le couple d’entrée et la puissance sont sous-estimés d’autant.
notice.torsion_below_estimate:
  de: Der vorgegebene Torsionsfaktor {given} liegt deutlich unter dem Schätzwert {estimate} für dieses Frequenzverhältnis.
  en: The given torsion factor of {given} is well below the estimate of {estimate} for this frequency ratio.
  fr: Le facteur de torsion imposé, {given}, est nettement inférieur à l’estimation de {estimate} pour ce rapport de fréquences.

assumption.no_gearbox_inertia:
  de: Das Massenträgheitsmoment des Getriebes selbst ist nicht bekannt und mit null angesetzt.
  en: The gearbox’s own inertia is not known and is taken as zero.
  fr: L’inertie propre de l’indexeur est inconnue et prise égale à zéro.
assumption.below_table:
  de: '{at} liegt unter dem Bereich von Tabelle {table}. Es gilt die erste Spalte, was auf der sicheren Seite liegt.'
  en: '{at} is below the range of Table {table}. The first column is used, which is on the safe side.'
  fr: '{at} est en deçà du tableau {table}. La première colonne est retenue, ce qui va dans le sens de la sécurité.'

departure.life_factor:
  de: Gl. 23 nennt in der Quelle $C_i$; gemeint ist der Lebensdauerfaktor $C_l$.
  en: The source prints $C_i$ in eq. 23; the life factor $C_l$ is meant.
  fr: La source imprime $C_i$ dans l’éq. 23 ; il s’agit du facteur de durée $C_l$.
departure.beyond_table:
  de: Über die letzte Spalte hinaus ist der Faktor mit dem Exponenten 0,3 fortgesetzt, dem die Tabelle folgt. Das ist eine Schätzung.
  en: Beyond the last column the factor is continued with the exponent 0.3 that the table follows. This is an estimate.
  fr: Au-delà de la dernière colonne, le facteur est prolongé avec l’exposant 0,3 que suit le tableau. C’est une estimation.
departure.life_beyond_table:
  de: Die erreichte Lebensdauer liegt außerhalb von Tabelle 2 und ist mit dem Exponenten 10/3 geschätzt.
  en: The life reached lies outside Table 2 and is estimated with the exponent 10/3.
  fr: La durée atteinte sort du tableau 2 ; elle est estimée avec l’exposant 10/3.
departure.torsion_estimate:
  de: Der Torsionsfaktor ist eine Schätzung, nicht das Diagramm des Herstellers. Für MS und MSC20 folgt sie den Ablesungen in dessen Beispielen, für MSC33 und MSC50 liegt sie über einem Einmassenmodell.
  en: The torsion factor is an estimate, not the manufacturer’s chart. For MS and MSC20 it follows the readings in the manual’s examples; for MSC33 and MSC50 it lies above a one-mass model.
  fr: Le facteur de torsion est une estimation, non l’abaque du fabricant. Pour MS et MSC20, elle suit les lectures de ses exemples ; pour MSC33 et MSC50, elle majore un modèle à une masse.
departure.flywheel_type_2:
  de: Für Kurventyp 2 ist in Gl. 20 das Geschwindigkeitsverhältnis verdoppelt, wie es Gl. 16 tut.
  en: For cam type 2 the velocity ratio in eq. 20 is doubled, as eq. 16 does.
  fr: Pour la came de type 2, le rapport de vitesses de l’éq. 20 est doublé, comme dans l’éq. 16.
departure.brake_limit:
  de: Gl. 21 nennt in der Quelle $M_i$ und wäre damit nie positiv. Gerechnet ist mit dem Grenzmoment $M_l$.
  en: The source prints $M_i$ in eq. 21, which would never be positive. The torque limit $M_l$ is used.
  fr: La source imprime $M_i$ dans l’éq. 21, qui ne serait jamais positive. Le couple limite $M_l$ est utilisé.

figure.output_torque:
  de: Abtriebsmoment über Schaltung und Rast.
  en: Output torque over index and dwell.
  fr: Couple de sortie pendant l’indexage et l’arrêt.
figure.torsion_factor:
  de: Torsionsfaktor über dem Frequenzverhältnis.
  en: Torsion factor over the frequency ratio.
  fr: Facteur de torsion selon le rapport de fréquences.
figure.life:
  de: Lebensdauer über der Taktzahl, bei gleicher Last und Einheit.
  en: Life over the index rate, with the same load and unit.
  fr: Durée de vie selon la cadence, à charge et unité identiques.
legend.rigid:
  de: starrer Abtrieb
  en: rigid output
  fr: sortie rigide
legend.oscillator:
  de: Einmassenschwinger
  en: one-mass oscillator
  fr: oscillateur à une masse
legend.estimate:
  de: Schätzung
  en: estimate
  fr: estimation

bound.indexer.frequency_ratio:
  de: Unter {bound} kann sich die Schwingung von Takt zu Takt aufschaukeln; das erfasst die Rechnung nicht.
  en: Below {bound} the vibration can build up from index to index, which is not calculated.
  fr: Sous {bound}, la vibration peut s’amplifier de cycle en cycle, ce qui n’est pas calculé.
bound.indexer.rate.table_range:
  de: Über {bound} ist keine Schätzung mehr belastbar.
  en: Above {bound} no estimate can be relied on.
  fr: Au-delà de {bound}, aucune estimation n’est fiable.
bound.indexer.life.table_range:
  de: Über {bound} ist keine Schätzung mehr belastbar.
  en: Above {bound} no estimate can be relied on.
  fr: Au-delà de {bound}, aucune estimation n’est fiable.
