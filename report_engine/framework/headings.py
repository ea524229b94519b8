"""Makers call our columns by these names in German, English and French. Their usual symbols follow the `|`.

A name that could mean two ratings of one kind of product is left out, or its kind's `TableRules` doubt it: the user
then maps it. A symbol that makers use in different senses stands after a second `|`, and counts only beside a name.
"""

ANY_UNIT = {
    "designation": "type, model, name, part number, gearbox, gearbox type, bezeichnung, typ, typenbezeichnung, modell, "
    "getriebe, getriebetyp, bestellbezeichnung, désignation, modèle, référence, réducteur",
    "source": "quelle",
}
GEARBOX = ANY_UNIT | {"size": "frame size, gearbox size, baugröße, größe, getriebegröße, taille"}
_GEARED = GEARBOX | {
    "ratio": "gear ratio, reduction, reduction ratio, transmission ratio, übersetzung, untersetzung, "
    "übersetzungsverhältnis, getriebeübersetzung, rapport, rapport de réduction, réduction | i",
    "efficiency": "dynamic efficiency, efficiency at full load, wirkungsgrad, dynamischer wirkungsgrad, "
    "wirkungsgrad bei volllast, rendement, rendement dynamique, rendement à pleine charge | η eta ηd ηdyn rd",
}
_RATED_TORQUE = (
    "rated torque, nominal torque, rated output torque, nominal output torque, nenndrehmoment, nennmoment, "
    "abtriebsnennmoment, abtriebsnenndrehmoment, nennabtriebsmoment, nennabtriebsdrehmoment, couple nominal, "
    "couple nominal de sortie, couple de sortie nominal, couple nominal en sortie"
)
_STIFFNESS = (
    "torsional stiffness, torsional rigidity, verdrehsteifigkeit, torsionssteifigkeit, steifigkeit, rigidité, "
    "rigidité torsionnelle, rigidité en torsion | Ct Ct21 cg"
)
_INERTIA = (
    "moment of inertia, mass moment of inertia, massenträgheitsmoment, trägheitsmoment, inertie, "
    "moment d’inertie | J J1"
)
_INDEXING = GEARBOX | {
    "stations": "number of stations, stops, number of stops, stationen, stationszahl, teilung, nombre de stations | S",
    "index_angle": "indexing angle, cam angle, schaltwinkel, angle d’indexage | α β",
}

WORM = _GEARED | {
    "rated_torque": f"{_RATED_TORQUE}, torque, output torque, drehmoment, abtriebsmoment, abtriebsdrehmoment, couple, "
    "couple de sortie, couple en sortie | M2 T2 M2N T2N Mn2 Tn2 MN TN",
    "input_speed": "rated input speed, nominal input speed, motor speed, antriebsdrehzahl, eingangsdrehzahl, "
    "eintriebsdrehzahl, motordrehzahl, vitesse d’entrée, vitesse en entrée, vitesse moteur | n1 n1N",
}
SERVO = _GEARED | {
    "nominal_torque": f"{_RATED_TORQUE} | T2N M2N Mn2",
    "acceleration_torque": "max acceleration torque, maximum acceleration torque, beschleunigungsmoment, "
    "max beschleunigungsmoment, maximales beschleunigungsmoment, couple d’accélération, couple d’accélération max, "
    "couple d’accélération maximal | T2B M2B Ma2",
    "emergency_torque": "emergency stop torque, not-aus-moment, notausmoment, not-halt-moment, not-aus-drehmoment, "
    "couple d’arrêt d’urgence | T2Not M2Not T2Stop",
    "nominal_speed": "nominal input speed, rated input speed, rated speed, nenndrehzahl, nennantriebsdrehzahl, "
    "antriebsnenndrehzahl, zulässige mittlere antriebsdrehzahl, vitesse nominale, vitesse d’entrée nominale | n1N",
    "max_speed": "maximum speed, max input speed, maximum input speed, max drehzahl, max antriebsdrehzahl, "
    "maximale antriebsdrehzahl, maximaldrehzahl, höchstdrehzahl, vitesse maximale, vitesse d’entrée max, "
    "vitesse d’entrée maximale | n1Max",
    "axial_force": "max axial force, axial load, axialkraft, max axialkraft, force axiale, force axiale max, "
    "effort axial | F2AMax Fa2 Fa",
    "radial_force": "max radial force, radial load, radialkraft, max radialkraft, querkraft, max querkraft, "
    "force radiale, force radiale max, effort radial | F2RMax F2QMax Fr2 Fr",
    "tilting_moment": "max tilting moment, kippmoment, max kippmoment, couple de basculement, "
    "couple de basculement max | M2KMax",
    "stiffness": _STIFFNESS,
    "backlash": "max backlash, torsional backlash, max torsional backlash, verdrehspiel, max verdrehspiel, spiel, jeu, "
    "jeu angulaire, jeu max | jt",
    "no_load_torque": "no-load torque, no load running torque, mean no load running torque, leerlaufmoment, "
    "leerlaufdrehmoment, mittleres leerlaufdrehmoment, couple à vide, couple à vide moyen | T012 M012",
    "inertia": _INERTIA,
    "hub": "clamping hub, clamping hub diameter, klemmnabe, klemmnabendurchmesser, moyeu de serrage",
}
PRICE = {"price": "preis, prix"}
MOTOR = PRICE | {
    "designation": "type, model, name, part number, motor, motor type, bezeichnung, typ, typenbezeichnung, modell, "
    "motortyp, bestellbezeichnung, désignation, modèle, référence, moteur",
    "source": "quelle",
    "series": "baureihe, serie, série",
    "standstill_torque": "stall torque, static torque, stillstandsmoment, stillstandsdrehmoment, "
    "couple à l’arrêt | M0 T0",
    "rated_torque": "nominal torque, nennmoment, nenndrehmoment, bemessungsmoment, bemessungsdrehmoment, "
    "couple nominal | MN TN",
    "rated_speed": "nominal speed, nenndrehzahl, bemessungsdrehzahl, vitesse nominale | nN",
    "peak_torque": "max torque, maximum torque, spitzenmoment, spitzendrehmoment, maximalmoment, maximaldrehmoment, "
    "couple de pointe, couple maximal | Mmax Tmax",
    "corner_speed": "eckdrehzahl",
    "max_speed": "maximum speed, max drehzahl, maximaldrehzahl, höchstdrehzahl, vitesse maximale | nmax",
    "inertia": "rotor inertia, moment of inertia, rotorträgheitsmoment, massenträgheitsmoment, trägheitsmoment, "
    "inertie, inertie du rotor, moment d’inertie | J JM",
    "inertia_with_brake": "rotor inertia with brake, trägheitsmoment mit bremse, rotorträgheitsmoment mit bremse, "
    "inertie avec frein",
    "brake_torque": "brake holding torque, bremsmoment, haltemoment der bremse, couple de freinage",
    "brake_dynamic_torque": "dynamic braking torque, dynamic brake torque, dynamisches bremsmoment, "
    "couple de freinage dynamique",
    "brake_energy": "max switching energy, maximum switching energy, max single switching energy, schaltarbeit, "
    "höchstschaltarbeit, max schaltarbeit, reibarbeit, énergie de freinage",
    "brake_delay": "brake closing time, closing time, schließzeit, schließzeit der bremse, einfallzeit, "
    "temps de fermeture, temps de fermeture du frein",
    "standstill_current": "stall current, stillstandsstrom, courant à l’arrêt | I0",
    "rated_current": "nominal current, nennstrom, bemessungsstrom, courant nominal",
    "peak_current": "max current, maximum current, spitzenstrom, maximalstrom, courant de pointe, "
    "courant maximal | Imax",
    "shaft": "shaft diameter, wellendurchmesser, diamètre d’arbre",
    "thermal_time_constant": "thermische zeitkonstante, constante de temps thermique | Tth",
}
GEAR_UNIT = _GEARED | {
    "designation": f"{ANY_UNIT['designation']}, gear unit, gear unit type, gear reducer, type de réducteur",
    "series": MOTOR["series"],
    "kind": "getriebeart, kind of gear, type d’engrenage",
    "ratio": "gear unit ratio, total ratio, overall ratio, exact ratio, gesamtübersetzung, réduction exacte, "
    f"{_GEARED['ratio']} iges itot itotal iex",
    "rated_torque": "continuous torque, continuous output torque, dauerdrehmoment, bemessungsmoment, "
    "bemessungsdrehmoment, couple permanent, moment nominal, permitted output torque, permissible output torque, "
    "zulässiges abtriebsdrehmoment, zul abtriebsdrehmoment, couple admissible, max torque, maximum torque, "
    "max output torque, maximum output torque, max drehmoment, max abtriebsmoment, max abtriebsdrehmoment, "
    "maximales abtriebsdrehmoment, couple max, couple maximal, couple de sortie max, couple de sortie maximal, "
    f"{WORM['rated_torque']} Mamax M2max T2max Mmax Tmax C2 C2N Cn2",
    "input_speed": f"{WORM['input_speed']} ne",
    "stages": "number of stages, gear stages, stufen, stufenzahl, getriebestufen, anzahl der stufen, étages, "
    "nombre d’étages, trains, nombre de trains",
    "peak_torque": "peak output torque, spitzenmoment, spitzendrehmoment, couple de pointe, couple crête "
    "| Mapk M2pk T2pk M2peak T2peak | M2max T2max Mn2max Mmax Tmax",
    "max_speed": "maximum speed, max input speed, maximum input speed, max drehzahl, max antriebsdrehzahl, "
    "maximale antriebsdrehzahl, max eintriebsdrehzahl, max eingangsdrehzahl, höchstdrehzahl, vitesse maximale, "
    "vitesse d’entrée max, vitesse d’entrée maximale | n1max nemax",
    "radial_force": "radial load, overhung load, permitted overhung load, permissible radial force, "
    "permissible radial load, max radial force, max radial load, output radial load, querkraft, radialkraft, "
    "zulässige querkraft, zul querkraft, zulässige radialkraft, max querkraft, max radialkraft, force radiale, "
    "charge radiale, charge radiale admissible, effort radial | FRa FRamax FR2 FR2max F2R F2Rmax Rn2 FR OHL",
    "inertia": f"{_INERTIA} JG JGe",
    "min_frame": "min motor frame, min frame size, smallest motor frame, smallest motor, motor frame from, "
    "kleinste motorbaugröße, kleinster motor, motorbaugröße min, min motorbaugröße, motorbaugröße von, "
    "hauteur d’axe min, hauteur d’axe minimale, taille moteur min",
    "max_frame": "max motor frame, max frame size, largest motor frame, largest motor, motor frame to, "
    "größte motorbaugröße, größter motor, motorbaugröße max, max motorbaugröße, motorbaugröße bis, "
    "hauteur d’axe max, hauteur d’axe maximale, taille moteur max",
}
_TORQUE = "torque, drehmoment, moment, couple"
INDUCTION_MOTOR = {
    "designation": f"{MOTOR['designation']}, type de moteur, type moteur",
    "source": MOTOR["source"],
    "rated_power": "power, output, rated output, output power, rated output power, nominal power, motor power, "
    "leistung, nennleistung, bemessungsleistung, motorleistung, puissance, puissance nominale, puissance utile, "
    "puissance moteur | PN P P2 P2N Pm Prated",
    "rated_speed": "speed, nominal speed, full load speed, motor speed, drehzahl, nenndrehzahl, bemessungsdrehzahl, "
    "motordrehzahl, vitesse, vitesse nominale, vitesse moteur | nN n nrated | n1 nM",
    "inertia": "rotor inertia, motor inertia, moment of inertia, mass moment of inertia, rotorträgheitsmoment, "
    "massenträgheitsmoment, trägheitsmoment, motorträgheitsmoment, inertie, inertie du rotor, moment d’inertie "
    "| J JM JMot Jrot GD GD2 PD PD2 | JR WK2 WR2",
    "starting_torque_ratio": "starting torque, locked rotor torque, locked rotor torque ratio, relative starting "
    "torque, anlaufmoment, anzugsmoment, anlaufdrehmoment, anzugsdrehmoment, anlaufmomentverhältnis, "
    "anzugsmomentverhältnis, relatives anlaufmoment, couple de démarrage, moment de démarrage, "
    f"rapport de couple de démarrage, {_TORQUE} "
    "| MA/MN TA/TN TL/TN TLR/TN TLR/Trated TS/TN Tst/TN Mst/MN Cd/Cn Md/Mn | Ms/Mn Cs/Cn",
    "breakdown_torque_ratio": "breakdown torque, break down torque, pull-out torque, max torque, maximum torque, "
    "kippmoment, kippdrehmoment, kippmomentverhältnis, relatives kippmoment, couple maximal, couple maximum, "
    f"couple max, moment maximum, couple de décrochage, rapport de couple maximal, {_TORQUE} "
    "| MK/MN TK/TN TB/TN TB/Trated Tmax/TN Mmax/MN Cm/Cn Cmax/Cn Mm/Mn",
    "pull_up_torque_ratio": "pull-up torque, minimum torque, sattelmoment, satteldrehmoment, sattelmomentverhältnis, "
    f"couple minimal, couple d’accrochage, {_TORQUE} | TU/TN Tmin/TN Mmin/MN Cmin/Cn | MS/MN Cs/Cn",
    "starting_current_ratio": "starting current, locked rotor current, locked rotor current ratio, anlaufstrom, "
    "anzugsstrom, anlaufstromverhältnis, anzugsstromverhältnis, courant de démarrage, intensité de démarrage, "
    "rapport de courant de démarrage, current is in, current il in, strom ia in "
    "| IA/IN IS/IN IL/IN ILR/IN ILR/Irated Ist/IN Id/In",
    "no_load_starts": "no-load starting frequency, permitted no-load starting frequency, no-load switching frequency, "
    "leerschalthäufigkeit, leerlaufschalthäufigkeit, zulässige leerschalthäufigkeit, démarrages à vide, "
    "fréquence de démarrage à vide | Z0 Zo",
    "frame": "frame size, iec frame, iec frame size, size, motor size, shaft height, baugröße, motorbaugröße, "
    "achshöhe, hauteur d’axe, taille, carcasse | | BG FS HA IEC",
    "inertia_with_brake": "moment of inertia with brake, massenträgheitsmoment mit bremse, "
    f"moment d’inertie avec frein, {MOTOR['inertia_with_brake']} | JBMot JMotBE | J JM JMot",
    "brake_torque": "braking torque, bremsmoment, bremsdrehmoment, couple de freinage, moment de freinage, "
    "couple du frein | MB | TB Mf Cf MBr",
    "brake_energy": f"{MOTOR['brake_energy']} | | Wmax W1 QE",
    "brake_delay": f"brake application time, {MOTOR['brake_delay']} | | t1 t2",
    "rated_current": "current, nominal current, full load current, strom, nennstrom, bemessungsstrom, courant, "
    "courant nominal, intensité, intensité nominale | IN Irated | I",
    "power_factor": "cos φ, cosφ, cos phi, cosphi, leistungsfaktor, facteur de puissance | PF | N rated",
}
INDEXER = _INDEXING | {
    "series": "baureihe, serie, série",
    "law": "motion law, bewegungsgesetz, loi de mouvement",
    "dynamic_rating": "dynamisches nennmoment, couple nominal dynamique | Mr",
    "torque_limit": "grenzmoment, couple limite | Ml",
    "stiffness": f"{_STIFFNESS} Ri",
    "friction_torque": "reibmoment, couple de frottement | Mb",
    "inertia": f"{_INERTIA} Ii",
}
CF2 = _INDEXING | {"static_torque": "statisches moment, statisches drehmoment, couple statique | Ms"}
ROLLER = ANY_UNIT | {
    "diameter": "outer diameter, outside diameter, durchmesser, außendurchmesser, diamètre, diamètre extérieur",
    "width": "outer ring width, breite, außenringbreite, largeur",
    "dynamic_rating": "dynamic load rating, basic dynamic load rating, dynamische tragzahl, charge dynamique, "
    "charge dynamique de base | Cw Crw Cdyn",
    "static_rating": "static load rating, basic static load rating, statische tragzahl, charge statique, "
    "charge statique de base | C0w C0rw Cstat",
    "max_speed": "maximum speed, limiting speed, grenzdrehzahl, max drehzahl, vitesse limite, vitesse maximale | nG",
}
