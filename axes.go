package quat

// Axes name a coordinate system by where its X, Y and Z point: three letters, one
// from each of the pairs F/B (forward, back), R/L (right, left) and U/D (up, down).
// For a world, N, S, E and W stand for F, B, R and L.
//
// All 48 arrangements work, left-handed ones too: Axes("DBR") needs no constant.
// Any other text makes the Convert methods panic.
type Axes string

// The axes in common use.
const (
	FLU Axes = "FLU" // a body in ROS
	ENU Axes = "ENU" // the world in ROS
	FRD Axes = "FRD" // a body in aircraft and PX4
	NED Axes = "NED" // the world in aircraft and PX4
	RDF Axes = "RDF" // a camera in OpenCV, and an optical frame in ROS
	RUB Axes = "RUB" // a camera in glTF, OpenGL and Godot
	LUF Axes = "LUF" // a model in glTF
	RUF Axes = "RUF" // Unity; left-handed
	FRU Axes = "FRU" // Unreal; left-handed
)

// Frames are the two coordinate systems of an attitude, which takes Body
// coordinates to World coordinates. Both must have the same hand.
type Frames struct {
	World Axes `json:"world"`
	Body  Axes `json:"body"`
}

// Convert returns the coordinates in the axes to of the point or direction that
// has the coordinates v in the axes from. It only moves and negates components,
// so it is exact, and a NaN or Inf stays one component. It panics if from or to is invalid.
//
// An angular velocity or a rotation vector follows the hand of its axes. If from
// and to differ in hand, negate the result as well.
func (v Vec3) Convert(from, to Axes) Vec3 { return v.convert(from.parse(), to.parse()) }

func (v Vec3) convert(from, to arrangement) Vec3 {
	var flu [4]float64
	flu[from.x.line()], flu[from.y.line()], flu[from.z.line()] = from.x.sign()*v.X, from.y.sign()*v.Y, from.z.sign()*v.Z
	v = Vec3{to.x.sign() * flu[to.x.line()], to.y.sign() * flu[to.y.line()], to.z.sign() * flu[to.z.line()]}
	return v.Add(Vec3{}) // −0 + 0 is +0
}

// Convert returns the unit quaternion in the frames to of the attitude that is q in
// the frames from. It changes both the world's axes and the body's; forgetting the
// second is the usual mistake. Where there is only one set of axes, as for the
// rotation of a scene node, give it as both.
//
// The result is continuous in q, and converting back restores the sign of q.
// It is NaN if q is zero or not finite. Convert panics if any axes are invalid,
// or if a World and its Body differ in hand.
//
// The error is at most 3 ε.
func (q Quat) Convert(from, to Frames) Quat {
	fromWorld, fromBody := from.parse()
	toWorld, toBody := to.parse()
	q = q.tame()
	// Changing both sides as the body's axes change only moves components. What
	// remains is the turn by which the world's axes change differently.
	u := q.Vec().convert(fromBody, toBody).Scale(fromBody.hand() * toBody.hand())
	rest := toWorld.turn().Conj().Mul(fromWorld.turn()).Mul(fromBody.turn().Conj()).Mul(toBody.turn())
	return rest.Mul(join(q.W, u)).Normalize().Add(Quat{}) // −0 + 0 is +0
}

// A heading is where one axis points: 0 to 5 for F, B, L, R, U and D.
type heading uint8

// headings holds one more than the heading of each letter, and 0 for other bytes.
var headings = [256]heading{'F': 1, 'N': 1, 'B': 2, 'S': 2, 'L': 3, 'W': 3, 'R': 4, 'E': 4, 'U': 5, 'D': 6}

// line returns the axis of FLU along which h lies, and sign the way along it.
func (h heading) line() heading { return h >> 1 & 3 }
func (h heading) sign() float64 { return float64(1 - 2*int(h&1)) }

// An arrangement is valid Axes.
type arrangement struct{ x, y, z heading }

func (a Axes) parse() arrangement {
	if len(a) == 3 {
		x, y, z := headings[a[0]]-1, headings[a[1]]-1, headings[a[2]]-1
		if 1<<x.line()|1<<y.line()|1<<z.line() == 0b111 { // a bad letter has the line 3
			return arrangement{x, y, z}
		}
	}
	panic("quat: invalid Axes " + quoteStart(string(a)) + "; want one letter from each of F/B, R/L and U/D")
}

func (f Frames) parse() (world, body arrangement) {
	world, body = f.World.parse(), f.Body.parse()
	if world.hand() != body.hand() {
		panic("quat: invalid Frames: World " + string(f.World) + " and Body " + string(f.Body) + " differ in hand")
	}
	return world, body
}

// hand returns 1 for right-handed axes, and −1 for left-handed ones.
func (a arrangement) hand() float64 {
	swapped := heading(count((a.x.line()+1)%3 != a.y.line()))
	return (a.x ^ a.y ^ a.z ^ swapped).sign()
}

// turn returns the rotation from these axes to FLU. Left-handed axes are first all
// reversed, which changes no attitude if both its sides are.
func (a arrangement) turn() Quat {
	reverse := heading(count(a.hand() < 0))
	return axesTurns[a.x^reverse][a.y^reverse]
}

// axesTurns holds the rotations of right-handed axes, by the headings of X and Y.
// Each is scaled to components of 0 and ±1, so that their products are exact.
var axesTurns = func() (turns [6][6]Quat) {
	directions := [6]Vec3{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {Z: 1}, {Z: -1}}
	for i, x := range directions {
		for j, y := range directions {
			if i/2 != j/2 {
				q, _ := FromMat3(fromColumns(x, y, x.Cross(y)))
				turns[i][j] = q.over(q.maxAbs())
			}
		}
	}
	return turns
}()
