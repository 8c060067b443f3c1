# /// script
# dependencies = ["hierarchicalforecast==1.5.3", "bayesreconpy==0.4.1"]
# ///
"""Reconcile one set of base forecasts with hierarchicalforecast and with bayesreconpy."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from bayesreconpy.reconc_gaussian import reconc_gaussian
from hierarchicalforecast.methods import BottomUp, MinTrace


def main(folder: Path) -> None:
    """Read `summing` (bottom rows last), `base` (mean, variance) and `errors` (times × nodes)."""
    summing, errors = (pd.read_csv(folder / f"{n}.csv").to_numpy() for n in ("summing", "errors"))
    mean, variance = pd.read_csv(folder / "base.csv").to_numpy().T
    n_rows = summing.shape[1]

    answers = {"bottom_up": BottomUp()(S=summing, y_hat=mean[:, None])["mean"][-n_rows:, 0]}
    names = {"structural": "wls_struct", "variance": "wls_var"}
    for ours in ("ols", "structural", "variance", "mint_shrink"):
        reconciled = MinTrace(method=names.get(ours, ours))(
            S=summing,
            y_hat=mean[:, None],
            y_insample=errors.T + 1e-4,  # it refuses errors that sum to exactly zero
            y_hat_insample=np.zeros(errors.T.shape),
        )
        answers[ours] = reconciled["mean"][-n_rows:, 0]

    posterior = reconc_gaussian(summing[:-n_rows], mean, np.diag(variance))
    covariance = posterior["bottom_reconciled_covariance"]
    answers["bayes"] = posterior["bottom_reconciled_mean"]
    answers["bayes_variance"] = np.diag(covariance)
    answers["bayes_covariance_with_first"] = covariance[0]
    pd.DataFrame(answers).to_csv(folder / "out" / "answers.csv", index=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
