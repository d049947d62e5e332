# irace's side of tuning.py, which makes the runs: this prints a line for each and reads its result.
# Arguments: the seed, the budget, then NAME LOW HIGH DEFAULT for each setting.
suppressMessages(library(irace))
arguments <- commandArgs(trailingOnly = TRUE)
ranges <- matrix(arguments[-(1:2)], ncol = 4, byrow = TRUE)
parameters <- readParameters(
  text = paste(sprintf('%s "" r (%s, %s)', ranges[, 1], ranges[, 2], ranges[, 3]), collapse = "\n"))
defaults <- as.data.frame(t(setNames(as.numeric(ranges[, 4]), ranges[, 1])))
results <- file("stdin", open = "r")

say <- function(word, numbers) {
  cat("\n@", word, format(unlist(numbers), scientific = FALSE), "\n")
  flush(stdout())
}

run <- function(experiment, scenario) {
  say("run", c(experiment$seed, experiment$configuration[ranges[, 1]]))
  list(cost = as.numeric(readLines(results, n = 1)))
}

scenario <- defaultScenario(list(
  targetRunner = run, instances = "points", initConfigurations = defaults, logFile = "",
  seed = as.integer(arguments[1]), maxExperiments = as.integer(arguments[2])))
say("best", irace(scenario, parameters)[1, ranges[, 1]])
