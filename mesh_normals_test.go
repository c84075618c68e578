package quat

import (
	"math"
	"testing"
)

func TestSkinNormalsTurnsAsSkinDoesForRigidJoints(t *testing.T) {
	forAll(t, func(r source) {
		m := riggedMesh{mesh: r.mesh(5, 6)}
		for i, pose := range m.poses {
			m.matrices, m.poses[i] = append(m.matrices, pose.Mat4()), DualQuat{Real: pose.Real}
		}
		checkNear(t, "SkinNormals", m.apply(SkinNormals), mapPoints(m.check(t), Vec3.Normalize), 16)
	})
}

// TestSkinNormalsFollowTheSurface skins a triangle, and a point outside it, with one joint.
func TestSkinNormalsFollowTheSurface(t *testing.T) {
	forAll(t, func(r source) {
		m, u, v := r.shearedNode().Mul(diagonal(r.sign(), r.sign(), 1, 1)), r.vec(), r.vec()
		n, block := u.Cross(v), m.Mat3()
		want := block.MulVec(u).Cross(block.MulVec(v)).Normalize()
		want = want.Scale(math.Copysign(1, want.Dot(block.MulVec(n))))

		size := r.magnitude(-300, 300)
		got := evenVertex(n.Scale(r.magnitude(-300, 300)), m.Mul(diagonal(size, size, size, 1))).apply(SkinNormals)[0]
		checkWithin(t, "SkinNormals", got, want, 1e-13)
	})
}

func TestSkinNormalsSpecialCases(t *testing.T) {
	quarter, hidden, flattened := Quat{W: 1, Z: 1}.Mat4(), diagonal(0, 0, 0, 1), diagonal(1, 0, 1, 1)
	turn := Quat{1, 2, 3, 4}.Mat4()
	for name, c := range map[string]struct {
		vertex riggedMesh
		want   Vec3
	}{
		"an uneven scale":                   {evenVertex(Vec3{1, 1, 0}, diagonal(4, 3, 1, 1)), Vec3{3, 4, 0}},
		"scales far apart":                  {evenVertex(xAxis, quarter.Mul(diagonal(1e200, 1, 1, 1))), yAxis},
		"tiny and flattened":                {evenVertex(Vec3{1, -2, 3}, quarter.Mul(diagonal(1e-200, 0, 1e-200, 1))), xAxis},
		"tiny, plain and huge":              {evenVertex(Vec3{1e-200, 1, 1}, quarter.Mul(diagonal(1e-200, 1, 1e200, 1))), Vec3{-1, 1, 0}},
		"tiny beside huge":                  {evenVertex(Vec3{1, 2, 3}, quarter.Mul(diagonal(1e-200, 1, 1e200, 1))), yAxis},
		"a mirror":                          {evenVertex(Vec3{1, 2, 3}, diagonal(1, -1, 1, 1)), Vec3{1, -2, 3}},
		"both hands":                        {evenVertex(Vec3{1, 2, 3}, identityMat4, diagonal(1, 1, -1, 1)), Vec3{1, 2, 0}},
		"images that cancel":                {evenVertex(Vec3{1, 2, 3}, turn, turn.Mul(diagonal(-1, -1, -1, 1))), Vec3{1, 2, 3}},
		"a hidden joint":                    {evenVertex(xAxis, hidden, quarter), yAxis},
		"only hidden joints":                {evenVertex(Vec3{1, 2, 3}, hidden, quarter.Mul(diagonal(1, 0, 0, 1))), Vec3{1, 2, 3}},
		"a flattened joint":                 {evenVertex(Vec3{1, -2, 3}, quarter.Mul(flattened)), xAxis},
		"in the plane of a flattened joint": {evenVertex(Vec3{1, 0, 3}, quarter.Mul(flattened)), Vec3{1, 0, 3}},
		"one image, turned by both joints":  {evenVertex(xAxis, quarter.Mul(flattened), identityMat4), Vec3{1, 1, 0}},
		"a zero normal":                     {evenVertex(Vec3{}, hidden), nanVec3()},
	} {
		checkNear(t, name, c.vertex.apply(SkinNormals)[0], c.want.Normalize(), 4)
	}
}

// TestSkinNormalsUnderAFlattenedParent takes normals ever nearer to the plane. All must stand
// straight up or down.
func TestSkinNormalsUnderAFlattenedParent(t *testing.T) {
	forAll(t, func(r source) {
		child, height := r.rotation(), r.sign()*r.magnitude(-14, 0)
		n := child.Conj().Rotate(Vec3{r.Float64(), height, r.Float64()})
		got := evenVertex(n, diagonal(1, 0, 1, 1).Mul(child.Mat4())).apply(SkinNormals)[0]
		checkNear(t, "SkinNormals", got, Vec3{Y: math.Copysign(1, height)}, 32)
	})
}

// TestSkinNormalsUnderAParentSqueezedToALine has a hidden joint whose cofactors may be
// rounding noise instead of zero. It must give no image.
func TestSkinNormalsUnderAParentSqueezedToALine(t *testing.T) {
	forAll(t, func(r source) {
		m, n := Mat4FromTRS(r.vec(), r.quat(), xAxis).Mul(r.quat().Mat4()), r.vec()
		checkNear(t, "SkinNormals", evenVertex(n, m).apply(SkinNormals)[0], n.Normalize(), 2)
	})
}

func TestSkinNormalsAtEveryLength(t *testing.T) {
	r := newSource()
	for exp := -1000; exp <= 1000; exp += 4 {
		m := r.riggedMesh(2, 4, r.shearedNode)
		want := m.apply(SkinNormals)
		m.points = mapPoints(m.points, func(n Vec3) Vec3 { return n.Scale(math.Ldexp(1, exp)) })
		checkNear(t, "SkinNormals", m.apply(SkinNormals), want, 16)
	}
}
