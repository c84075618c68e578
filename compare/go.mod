module github.com/quat/quat/compare

go 1.24.0

require (
	github.com/quat/quat v0.0.0
	gonum.org/v1/gonum v0.17.0
)

replace github.com/quat/quat => ../
