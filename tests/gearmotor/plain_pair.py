"""The figures of one gear unit and one motor, in plain floats and with none of the product's code."""

import math
from itertools import pairwise

from tests.gearmotor import plain_load as load
from tests.gearmotor.plain_heat import cooling, thermal_share

RPM = math.pi / 30
F_1 = {"I": (0.9, 1, 1.15, 1.25), "II": (1, 1.25, 1.5, 1.6), "III": (1.25, 1.5, 1.75, 1.9)}
ELEMENTS = {"gear": 1.15, "sprocket": 1.4, "v-belt": 1.75, "preloaded-pinion": 2, "toothed-belt": 2.5, "flat-belt": 2.5}


def column(value, limits):
    return sum(value > limit * (1 + 1e-9) for limit in limits)


class Pair:
    """A pair is a drive with its two products. Speeds of products are in 1/min, and all else is in SI units."""

    def __init__(self, drive, gear, motor, moves=None):
        self.drive, self.gear, self.motor = drive, gear, motor
        self.cycle, empty = moves or load.moves_of(drive)
        self.moves = self.cycle + empty
        self.on_mains = drive["supply"] == "mains"
        self.i = gear["ratio"]
        self.eta_G = gear["efficiency"] if "efficiency" in gear else 0.98 ** gear["stages"]
        self.is_worm = gear.get("kind") == "worm" or self.eta_G < 0.9
        never_balanced = 0.1 * drive.get("counterweight", 0) * load.G * load.radius_of(drive) / load.stage_of(drive)[0]
        self.T_W = max(load.weight_torque(drive, self.moves), never_balanced)
        self.brake = drive.get("brake", "motor" if self.T_W or drive["type"] == "hoist" else "none")
        self.J_M = motor.get("inertia_with_brake", motor["inertia"]) if self.brake == "motor" else motor["inertia"]
        self.J_drive = self.J_M + gear.get("inertia", 0)
        self.J_L = max(load.output_inertia(drive, move) for move in self.moves)
        self.J_0 = self.J_drive + self.J_L / self.i**2
        self.w_N = motor["rated_speed"] * RPM
        self.w_C = self.w_N * (1.74 if drive.get("base_frequency") == 87 else 1)
        self.T_N = motor["rated_power"] / self.w_N
        self.k_A, self.k_K = motor["starting_torque_ratio"], motor["breakdown_torque_ratio"]
        self.T_H = 0.45 * (self.k_A + self.k_K) * self.T_N
        self.T_B = drive.get("brake_torque", motor.get("brake_torque", max(2 * self.T_W / self.i, self.T_N)))
        self.delay = motor.get("brake_delay", 0.1)
        self.turns = load.stage_of(drive)[0] * self.i / load.radius_of(drive)  # the motor's radians for one of travel
        self.w_wanted = max(move["top_speed"] for move in self.moves) * self.turns
        self.w_max = self.w_N if self.on_mains else self.w_wanted
        self.t_cycle = sum(move["lasts"] + move.get("pause", 0) for move in self.cycle)
        self.Z = 3600 * len(self.cycle) / self.t_cycle

    def instants(self):
        """Give each instant's move, place, speed and acceleration."""
        return [(move, *one) for move in self.moves for _, listed in move["phases"] for one in listed]

    def output_torque(self, move, place, acceleration=0):
        return move["torque"](place, acceleration)

    def motor_torque(self, move, place, acceleration=0):
        through_gear = load.loss(self.output_torque(move, place, acceleration), load.sense_of(move), self.eta_G)
        return through_gear / self.i + self.J_drive * acceleration * self.turns

    def motor_speed(self, speed):
        return self.w_N if self.on_mains else abs(speed) * self.turns

    def field(self, speed):
        """Give w, the share of the field that is left."""
        return self.w_C / max(self.w_C, self.motor_speed(speed))

    def available(self, speed):
        return self.T_N * min(1.5 * self.field(speed), self.k_K * self.field(speed) ** 2 / 1.3)

    def steady_torque(self, move):
        """Give the steady abs(T_1) of a move. An unbalance counts as if it were at its worst angle all the way."""
        return max(abs(self.motor_torque(move, place)) for place in move["places"])

    def steady_load(self, move):
        return self.steady_torque(move) / self.field(move["top_speed"])

    def overhauling_load(self, move):
        """Give the motor's load where the load drives it, with half the losses of mechanism, stage and gear."""
        ratio, efficiency, inertia = load.stage_of(self.drive)
        better = {"efficiency": (1 + self.drive["efficiency"]) / 2, "stage": (ratio, (1 + efficiency) / 2, inertia)}
        torques = [load.output_torque(self.drive | better, move, place, 0, move["share"]) for place in move["places"]]
        driving = max(0, *(-load.sense_of(move) * torque for torque in torques))
        return driving * (2 - 2 / (1 + self.eta_G)) / self.i / self.field(move["top_speed"])

    def held_torque(self):
        """Give the largest weight that rests on the gear in a pause. No losses bear a share of it."""
        weights = [abs(load.weight(self.drive, move, move["places"][-1])) for move in self.cycle if move.get("pause")]
        return max(weights, default=0) * self.i / self.turns

    def breakaway(self):
        efficiency = self.eta_G**2 if self.is_worm else self.eta_G
        return max(
            load.loss(load.sense_of(move) * load.output_torque(self.drive, move, place, 0, 1.5), 1, efficiency) / self.i
            for move in self.moves
            for place in move["places"]
        )

    def start(self, move):
        """Give T_L, J and t_A of a start on the mains, with the place and acceleration of its hardest instant."""
        sense = load.sense_of(move)
        T_L, place = max((sense * self.motor_torque(move, place), place) for place in move["places"])
        efficiency = self.drive["efficiency"] * load.stage_of(self.drive)[1] * self.eta_G
        J = self.J_drive + load.output_inertia(self.drive, move) / self.i**2 / efficiency
        t_A = J * self.w_N / (self.T_H - T_L) if T_L < self.T_H else math.inf
        hardest = max(0, max(self.k_A, self.k_K) * self.T_N - T_L) / J
        return {"T_L": T_L, "J": J, "t_A": t_A, "place": place, "acceleration": sense * hardest / self.turns}

    def hardest_instants(self):
        """Give the move, place and acceleration of each instant at which a force or torque may be highest."""
        listed = [(move, place, acceleration) for move, place, _, acceleration in self.instants()]
        starts = [(move, self.start(move)) for move in self.moves if self.on_mains]
        return listed + [(move, start["place"], start["acceleration"]) for move, start in starts]

    def equivalent_starts(self, move):
        """Give t_A/t_0, the starts without load that a start is worth."""
        return self.start(move)["t_A"] / (self.J_M * self.w_N / self.T_H)

    def start_heat(self, move):
        if "no_load_starts" in self.motor:
            return 0.625 * 3600 / self.motor["no_load_starts"] * self.equivalent_starts(move)
        return self.motor.get("starting_current_ratio", 0) ** 2 * self.start(move)["t_A"] / 2

    def steps(self, move, of):
        """Give each step's duration, and its integral of a function of move, place, speed and acceleration."""
        for duration, listed in move["phases"]:
            step = duration / (len(listed) - 1)
            for first, second in pairwise([of(move, *one) for one in listed]):
                yield step, step * (first + second) / 2

    def thermal_torque(self, with_starts=True):
        def heat(move, place, speed, acceleration):
            return (self.motor_torque(move, place, acceleration) / (self.field(speed) * self.T_N)) ** 2

        def cooled(move, place, speed, acceleration):
            return cooling(self.drive, self.motor_speed(speed) / self.w_N) ** 2

        pieces = []
        for move in self.cycle:
            if self.on_mains and with_starts:
                if math.isinf(self.start(move)["t_A"]):
                    return math.inf
                pieces.append((0, self.start_heat(move), 0))
            if self.on_mains:
                pieces.append(
                    (move["lasts"], move["lasts"] * (self.steady_torque(move) / self.T_N) ** 2, move["lasts"])
                )
            else:
                both = zip(self.steps(move, heat), self.steps(move, cooled), strict=True)
                pieces += [(step, heated, cooled_by) for (step, heated), (_, cooled_by) in both]
            pieces.append((move.get("pause", 0), 0, move.get("pause", 0) * cooling(self.drive, 0) ** 2))
        return self.T_N * thermal_share(pieces)

    def regenerated(self):
        def power(move, place, speed, acceleration):
            return max(0, -self.motor_torque(move, place, acceleration) * speed * self.turns)

        return sum(energy for move in self.cycle for _, energy in self.steps(move, power))

    def backward_inertia(self):
        """Give J_1 + η′ J_L. A worm gear jams unless it is positive."""
        return self.J_drive * self.i**2 + (2 - 1 / self.eta_G) * self.J_L

    def stop_torque(self):
        if self.is_worm and self.backward_inertia() <= 0:
            return math.inf
        J_1 = self.J_drive * self.i**2
        torque = (self.i * self.T_B * self.J_L / self.eta_G + self.T_W * J_1) / (self.J_L + J_1)
        if self.is_worm:
            return max(torque, (self.i * self.T_B * self.J_L + self.T_W * J_1) / self.backward_inertia())
        return torque

    def stop(self):
        """Give t_B, the brake's energy and the load's travel, or nothing if the brake cannot stop the load."""
        T_w = self.T_W / self.i
        if T_w >= self.T_B:
            return None
        w = self.w_max * (1.1 if self.on_mains and self.T_W else 1)
        w_B = w + T_w * self.delay / self.J_0
        t_B = sliding = self.J_0 * w_B / (self.T_B - T_w)
        for move in self.moves if self.drive["type"] == "wheels" else ():
            spare = load.grip(self.drive, move) - abs(load.weight(self.drive, move))
            hardest = spare / load.lifted_mass(self.drive, move)
            sliding = max(sliding, w_B / self.turns / hardest if hardest > 0 else math.inf)
        travel = ((w + w_B) / 2 * self.delay + w_B * sliding / 2) / self.turns
        return {"t_B": t_B, "energy": self.T_B * w_B * t_B / 2, "travel": travel}

    def mass_factor(self):
        return self.J_L / self.i**2 / self.J_M

    def estimated_factor(self):
        load_class, factor = self.drive.get("load_class", "I"), 1
        if self.on_mains:
            load_class = max(load_class, ("I", "II", "III")[column(self.mass_factor(), (0.2, 3))], key=len)
            factor *= (1, 1.1, 1.2, 1.3)[column(self.Z, (10, 50, 100))]
        if self.is_worm:
            factor *= (1, 1.3, 1.5, 1.9)[column(self.drive.get("ambient", 20), (20, 30, 40))]
        return max(1, factor * F_1[load_class][column(self.drive["hours_per_day"], (2, 8, 16))])

    def radial_force(self, found):
        bearing = self.drive["bearing"]
        torque = max(found["f_B"] * found["T_2"], found["T_2max"] / 1.5) if self.on_mains else found["T_2max"]
        if "element" not in bearing:
            return bearing["radial_force"]
        factor = bearing.get("factor", ELEMENTS[bearing["element"]])
        return factor * 2 * torque / bearing["diameter"] + bearing.get("radial_force", 0)

    def results(self):
        """Give the results by their names. One that is endless is left out."""
        powers = [self.steady_torque(move) * self.motor_speed(move["top_speed"]) for move in self.moves]
        found = {"Z": self.Z, "J_L": self.J_L, "t_cycle": self.t_cycle, "P_1": max(powers)}
        found |= {"n_1max": self.w_max / RPM, "n_2": self.w_max / RPM / self.i, "T_th": self.thermal_torque()}
        found["T_2"] = max(abs(self.output_torque(move, place)) for move in self.moves for place in move["places"])
        in_motion = max(abs(self.output_torque(*instant)) for instant in self.hardest_instants())
        found["T_2max"] = max(in_motion, self.held_torque())
        found["f_B"] = self.drive.get("service_factor", self.estimated_factor())
        if self.on_mains:
            found |= {"f_a": self.mass_factor(), "t_start": max(self.start(move)["t_A"] for move in self.moves)}
        else:
            found["T_1max"] = max(abs(self.motor_torque(*instant)) for instant in self.hardest_instants())
            found["E_regen"] = self.regenerated()
        if "bearing" in self.drive:
            found["F_R"] = self.radial_force(found)
        if self.brake == "motor":
            found |= {"T_B": self.T_B, "T_2stop": self.stop_torque()}
            if stop := self.stop():
                travel = math.degrees(stop["travel"]) if self.drive["type"] == "rotary" else stop["travel"]
                found |= {"E_brake": stop["energy"], "s_stop": travel}
        return {name: value for name, value in found.items() if math.isfinite(value)}
