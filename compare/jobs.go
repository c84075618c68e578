package main

// A contestant is one library in one build.
type contestant string

const (
	quatDefault contestant = "quat"
	quatVector  contestant = "quat vector"
	gonum       contestant = "gonum"
	eigenO2     contestant = "Eigen -O2"
	eigenNative contestant = "Eigen native"
	plainCopy   contestant = "copy"
)

var contestants = []contestant{quatDefault, quatVector, gonum, eigenO2, eigenNative, plainCopy}

// A job is one piece of work. Its first contestant is always quatDefault.
type job struct {
	name        string
	contestants []contestant
}

var (
	withBoth   = []contestant{quatDefault, gonum, eigenO2}
	withGonum  = []contestant{quatDefault, gonum}
	withEigen  = []contestant{quatDefault, eigenO2}
	withVector = []contestant{quatDefault, eigenO2, quatVector, eigenNative}
	withCopy   = []contestant{quatDefault, quatVector, plainCopy}
)

var jobs = []job{
	{"Mul", withBoth},
	{"Rotate", withBoth},
	{"Norm", withBoth},
	{"Normalize", withBoth},
	{"Inverse", withBoth},
	{"Exp", withGonum},
	{"Log", withGonum},
	{"Slerp", withBoth},
	{"FromEuler", withEigen},
	{"Euler", withEigen},
	{"RotVec", withEigen},
	{"Mat3", withEigen},
	{"FromMat3", withEigen},
	{"AlignScaled, 10 points", withBoth},
	{"AlignScaled, 10,000 points", withBoth},
	{"Mat3Slice", withEigen},
	{"RotateSlice", withVector},
	{"MulSlice", withVector},
	{"NormalizeSlice", withVector},
	{"NlerpSlice", withVector},
	{"SlerpSlice", withVector},
	{"SlerpSlice, float32 keys", withVector},
	{"RotateSlice, 1e3 points", withCopy},
	{"RotateSlice, 1e5 points", withCopy},
	{"RotateSlice, 1e7 points", withCopy},
}
