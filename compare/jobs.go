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

// A group is the jobs of one table.
type group struct {
	title string
	jobs  []job
}

var (
	withBoth   = []contestant{quatDefault, gonum, eigenO2}
	withGonum  = []contestant{quatDefault, gonum}
	withEigen  = []contestant{quatDefault, eigenO2}
	withVector = []contestant{quatDefault, eigenO2, quatVector, eigenNative}
	withCopy   = []contestant{quatDefault, quatVector, plainCopy}
)

var groups = []group{
	{"Whole jobs", []job{
		{"Integrate, in a chain", withEigen},
		{"Track.At, 64 keys", withEigen},
		{"Skin", withVector},
		{"BlendDual and Transform", withEigen},
		{"NearestRotation", withEigen},
		{"AlignScaled, 10 points", withBoth},
		{"AlignScaled, 10,000 points", withBoth},
	}},
	{"Slices", []job{
		{"Mat3Slice", withVector},
		{"RotateSlice", withVector},
		{"MulSlice", withVector},
		{"NormalizeSlice", withVector},
		{"NlerpSlice", withVector},
		{"SlerpSlice", withVector},
		{"SlerpSlice, float32 keys", withVector},
	}},
	{"Single calls", []job{
		{"Mul", withBoth},
		{"Rotate", withBoth},
		{"Norm", withBoth},
		{"Normalize", withBoth},
		{"Inverse", withBoth},
		{"Exp", withGonum},
		{"Log", withGonum},
		{"Slerp", withBoth},
		{"Between", withEigen},
		{"AngleTo", withEigen},
		{"FromAxisAngle", withEigen},
		{"FromEuler", withEigen},
		{"Euler", withEigen},
		{"RotVec", withEigen},
		{"Mat3", withEigen},
		{"FromMat3", withEigen},
	}},
	{"Against memory", []job{
		{"RotateSlice, 1e3 points", withCopy},
		{"RotateSlice, 1e5 points", withCopy},
		{"RotateSlice, 1e7 points", withCopy},
	}},
}
