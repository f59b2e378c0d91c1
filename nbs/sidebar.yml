# The contents, in reading order: nbdev's sidebar and the site's both come from here. List every notebook once.
website:
  sidebar:
    collapse-level: 2
    contents:
      - index.ipynb
      - section: Tutorial
        contents:
          - tutorial/01_one_bad_month.ipynb
          - tutorial/02_factor_model_and_pca.ipynb
          - tutorial/03_huber_loss.ipynb
          - tutorial/04_huber_pca.ipynb
          - tutorial/05_iterative_huber_regression.ipynb
          - tutorial/06_assumptions.ipynb
          - tutorial/07_rate_of_convergence.ipynb
          - tutorial/08_asymptotic_normality.ipynb
          - tutorial/09_number_of_factors.ipynb
          - tutorial/10_scaled_ihr.ipynb
          - tutorial/11_replication.ipynb
          - tutorial/12_minimum_variance_portfolios.ipynb
      - section: How to
        contents:
          - how_to/quick_start.ipynb
          - how_to/which_method.ipynb
          - how_to/from_r.ipynb
          - how_to/scikit_learn.ipynb
      - section: Evidence
        contents:
          - evidence/default.ipynb
          - evidence/holdout.ipynb
          - evidence/stress.ipynb
          - evidence/french_paper.ipynb
          - evidence/french_long.ipynb
          - evidence/fred_md.ipynb
          - evidence/speed.ipynb
          - evidence/coverage.ipynb
      - section: Reference
        contents:
          - reference/notation.ipynb
          - reference/departures.ipynb
          - reference/bibliography.ipynb
      - section: Internals
        contents:
          - section: core
            contents:
              - internals/core/errors.ipynb
              - internals/core/panel.ipynb
              - internals/core/blocks.ipynb
              - internals/core/threads.ipynb
              - internals/core/grid.ipynb
              - internals/core/medians.ipynb
              - internals/core/eigen.ipynb
              - internals/core/regression.ipynb
              - internals/core/thin_rows.ipynb
              - internals/core/identification.ipynb
              - internals/core/loss.ipynb
              - internals/core/model.ipynb
              - internals/core/problem.ipynb
              - internals/core/finish.ipynb
              - internals/core/simulate.ipynb
              - internals/core/metrics.ipynb
              - internals/core/dates.ipynb
              - internals/core/display.ipynb
              - internals/core/fit_warnings.ipynb
              - internals/core/shares.ipynb
              - internals/core/shrinkage.ipynb
              - internals/core/small_systems.ipynb
          - section: estimators
            contents:
              - internals/estimators/rts.ipynb
              - internals/estimators/starts.ipynb
              - internals/estimators/alternation.ipynb
              - internals/estimators/quantile_regression.ipynb
              - internals/estimators/qfa.ipynb
              - internals/estimators/error_scales.ipynb
              - internals/estimators/twins.ipynb
              - internals/estimators/gaps.ipynb
              - internals/estimators/acceleration.ipynb
              - internals/estimators/cell_loss.ipynb
              - internals/estimators/pilot.ipynb
              - internals/estimators/scaled_loss.ipynb
          - section: inference
            contents:
              - internals/inference/count.ipynb
              - internals/inference/fit.ipynb
              - internals/inference/outliers.ipynb
              - internals/inference/rotate.ipynb
              - internals/inference/sandwich.ipynb
              - internals/inference/auto_count.ipynb
              - internals/inference/bai_ng.ipynb
              - internals/inference/benchmarks.ipynb
              - internals/inference/compare_forecasts.ipynb
              - internals/inference/conditional.ipynb
              - internals/inference/cross_validation.ipynb
              - internals/inference/direct.ipynb
              - internals/inference/error_bars.ipynb
              - internals/inference/factor_count.ipynb
              - internals/inference/fit_variance.ipynb
              - internals/inference/forecast.ipynb
              - internals/inference/groups.ipynb
              - internals/inference/impute.ipynb
              - internals/inference/intervals.ipynb
              - internals/inference/levelled.ipynb
              - internals/inference/persistence.ipynb
              - internals/inference/properties.ipynb
              - internals/inference/ragged_edge.ipynb
              - internals/inference/rank_rules.ipynb
              - internals/inference/ratio_rules.ipynb
              - internals/inference/targets.ipynb
              - internals/inference/timeline.ipynb
              - internals/inference/trends.ipynb
              - internals/inference/units.ipynb
          - section: portfolios
            contents:
              - internals/portfolios/weights.ipynb
              - internals/portfolios/performance.ipynb
              - internals/portfolios/backtest.ipynb
              - internals/portfolios/attribution.ipynb
              - internals/portfolios/blend.ipynb
              - internals/portfolios/histories.ipynb
              - internals/portfolios/residuals.ipynb
              - internals/portfolios/returns.ipynb
              - internals/portfolios/risk.ipynb
              - internals/portfolios/sample.ipynb
              - internals/portfolios/strategy.ipynb
              - internals/portfolios/windows.ipynb
          - section: io
            contents:
              - internals/io/files.ipynb
              - internals/io/numbers.ipynb
              - internals/io/dates.ipynb
              - internals/io/grid.ipynb
              - internals/io/layout.ipynb
              - internals/io/transform.ipynb
              - internals/io/wide.ipynb
              - internals/io/read.ipynb
              - internals/io/output.ipynb
              - internals/io/across.ipynb
              - internals/io/advice.ipynb
              - internals/io/cases.ipynb
              - internals/io/columns.ipynb
              - internals/io/frames.ipynb
              - internals/io/header.ipynb
              - internals/io/long.ipynb
              - internals/io/options.ipynb
              - internals/io/pairs.ipynb
              - internals/io/r_data.ipynb
              - internals/io/values.ipynb
              - internals/io/workbooks.ipynb
          - section: datasets
            contents:
              - internals/datasets/download.ipynb
              - internals/datasets/french.ipynb
              - internals/datasets/fred.ipynb
          - section: plots
            contents:
              - internals/plots/drawing.ipynb
              - internals/plots/plots.ipynb
          - section: report
            contents:
              - internals/report/findings.ipynb
              - internals/report/page.ipynb
              - internals/report/report.ipynb
          - section: cli
            contents:
              - internals/cli/arguments.ipynb
              - internals/cli/cli.ipynb
              - internals/cli/module.ipynb
              - internals/cli/command.ipynb
              - internals/cli/demo.ipynb
              - internals/cli/fit.ipynb
              - internals/cli/reading.ipynb
              - internals/cli/writing.ipynb
          - section: studies
            contents:
              - internals/studies/contract.ipynb
              - internals/studies/runner.ipynb
              - internals/studies/tables.ipynb
              - internals/studies/benchmark.ipynb
              - internals/studies/counts.ipynb
              - internals/studies/filling.ipynb
              - internals/studies/harness.ipynb
              - internals/studies/hidden_cells.ipynb
          - internals/compat.ipynb
          - internals/sklearn.ipynb
          - internals/package.ipynb
          - internals/moved.ipynb
          - internals/released.ipynb
