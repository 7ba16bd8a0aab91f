"""How the first frequency of a composite floor follows its screws. Writes frequency.png."""

import matplotlib.pyplot as plt

import floorfem

model = floorfem.new("composite")
model.set("analysis.modes", 1)
slip_moduli = [2, 5, 10, 20, 50, 100]
frequencies: dict[str, list[float]] = {"hand": [], "beam": [], "plate": []}
for k_ser in slip_moduli:
    model.set("connectors.screw.k_ser", f"{k_ser} kN/mm")
    result = model.solve()
    for theory, values in frequencies.items():
        values.append(result[theory]["modes"][0]["frequency"])

for theory, values in frequencies.items():
    plt.semilogx(slip_moduli, values, "o-", label=theory)
plt.xlabel("Slip modulus, kN/mm")
plt.ylabel("First frequency, Hz")
plt.legend()
plt.savefig("frequency.png")
