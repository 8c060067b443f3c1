# /// script
# dependencies = [
#     "lightgbm==4.7.0", "torch==2.13.0", "pyro-ppl==1.9.1", "numpy<2.4", "pandas<2.3",
#     "scipy<1.17", "scikit-learn<1.8", "scikit-base", "tqdm",
# ]
# [tool.peers]
# no-deps = ["lightgbmlss==0.6.1"]  # it asks for a PyTorch before 2.10, but runs on this one
# ///
"""Fit LightGBMLSS's Gaussian model, and report its forecast and its CPU time."""

import json
import sys
import time
from pathlib import Path

import lightgbm
import pandas as pd
import torch
from lightgbmlss.distributions.Gaussian import Gaussian
from lightgbmlss.model import LightGBMLSS


def main(folder: Path) -> None:
    """Read `train` (features and `y`), `test` (features), and the settings `params`, `rounds`."""
    settings = json.loads((folder / "settings.json").read_text())
    train, test = (pd.read_csv(folder / f"{n}.csv", dtype="float32") for n in ("train", "test"))
    y = train.pop("y").to_numpy(dtype=float)
    torch.set_num_threads(1)

    def fit(rounds: int) -> LightGBMLSS:
        model = LightGBMLSS(Gaussian(stabilization="None", response_fn="exp", loss_fn="nll"))
        # It gets a standardised target, as ours does: its first guess is a standard normal.
        rows = lightgbm.Dataset(train, label=(y - y.mean()) / y.std())
        model.train(dict(settings["params"]), rows, num_boost_round=rounds)
        return model

    fit(2)  # PyTorch loads much of itself on first use
    began = time.process_time()
    model = fit(settings["rounds"])
    seconds = time.process_time() - began

    standard = model.predict(test, pred_type="parameters")
    forecast = {"mean": y.mean() + y.std() * standard["loc"], "scale": y.std() * standard["scale"]}
    pd.DataFrame(forecast).to_csv(folder / "out" / "forecast.csv", index=False)
    pd.DataFrame({"seconds": [seconds]}).to_csv(folder / "out" / "time.csv", index=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
