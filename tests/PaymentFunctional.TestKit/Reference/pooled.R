# Writes pooled-lines.csv and pooled-answers.csv: a simulated catalogue, and mgcv's fits of it. Run: Rscript pooled.R
library(mgcv)
set.seed(1)
products <- 24
weeks <- 78
# Quiet enough to show how much products differ. With more noise REML often takes them for alike, which our prior does not.
theta <- 200

# Each product holds a price for 13 weeks at a time, out of step with the others.
rows <- expand.grid(week = 1:weeks, product = 1:products)
spell <- (weeks - rows$week + rows$product %% 6) %/% 13
today <- round(runif(products, 8, 40), 2)
moves <- cbind(0, matrix(runif(products * 7, -0.12, 0.12), products))
rows$price <- round(today[rows$product] * (1 + moves[cbind(rows$product, spell + 1)]), 2)
years <- -(weeks - rows$week + 0.5) * 7 / 365
x <- cbind(price = 1 - rows$price / today[rows$product], trend = years,
           sine = sin(2 * pi * years), cosine = cos(2 * pi * years))
between <- c(0.7, 0.1, 0.1, 0.1)
slopes <- sapply(1:4, function(e) rnorm(products, c(2.8, 0.05, 0.15, -0.1)[e], between[e]))
level <- runif(products, log(300), log(2000))
index <- rnorm(weeks, 0, 0.04)
mean <- exp(level[rows$product] + rowSums(x * slopes[rows$product, ]) + index[rows$week])
rows$quantity <- rnbinom(nrow(rows), mu = mean, size = theta)

# The prior of the mean elasticity is centred on 2.5, which an offset takes care of.
own <- model.matrix(~ factor(product) - 1, rows)
data <- list(y = rows$quantity, centre = 2.5 * x[, 1], own = own, means = x,
             price = own * x[, 1], trend = own * x[, 2], sine = own * x[, 3], cosine = own * x[, 4],
             index = model.matrix(~ factor(week) - 1, rows))
autoregression <- function(a) {
  precision <- diag(c(1, rep(1 + a^2, weeks - 2), 1))
  precision[abs(row(precision) - col(precision)) == 1] <- -a
  precision
}
fit <- function(family, precisions, persistence) {
  ridge <- function(e) list(diag(products), sp = precisions[e])
  gam(y ~ own + means + price + trend + sine + cosine + index + offset(centre) - 1,
      data = data, family = family, method = "REML", control = list(epsilon = 1e-12),
      paraPen = list(means = list(diag(1 / c(10, 0.2, 0.3, 0.3)^2), sp = 1),
                     price = ridge(1), trend = ridge(2), sine = ridge(3), cosine = ridge(4),
                     index = list(autoregression(persistence), sp = precisions[5])))
}
answers <- function(case, model) {
  do.call(rbind, lapply(1:4, function(e) {
    effect <- colnames(x)[e]
    contrasts <- matrix(0, products + 1, length(coef(model)))
    contrasts[, products + e] <- 1
    contrasts[cbind(1 + 1:products, products + 4 + (e - 1) * products + 1:products)] <- 1
    data.frame(case, effect, product = c("mean", sprintf("P%02d", 1:products)),
               expected_slope = signif(contrasts %*% coef(model) + if (e == 1) 2.5 else 0, 10),
               expected_error = signif(sqrt(rowSums((contrasts %*% model$Vp) * contrasts)), 10))
  }))
}

known <- fit(negbin(theta), 1 / c(between, 0.03)^2, 0.5)
estimated <- fit(nb(), rep(-1, 5), 0)
write.csv(rbind(answers("known", known), subset(answers("estimated", estimated), effect == "price")),
          "pooled-answers.csv", row.names = FALSE, quote = FALSE)
write.csv(with(rows, data.frame(id = sprintf("P%02d", product), week, price, quantity)),
          "pooled-lines.csv", row.names = FALSE, quote = FALSE)
