module github.com/quat/quat

go 1.24
