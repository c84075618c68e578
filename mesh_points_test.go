package quat

import (
	"math"
	"testing"
)

// blendMatrices skins as glTF prescribes.
func (m riggedMesh) blendMatrices() []Vec3 {
	points := make([]Vec3, len(m.points))
	for i, p := range m.points {
		w := m.weights[i]
		for k, joint := range m.joints[i] {
			points[i] = points[i].Add(m.matrices[joint].Transform(p).Scale(w[k] / (w[0] + w[1] + w[2] + w[3])))
		}
	}
	return points
}

func TestSkinPointsIsSkinForRigidJoints(t *testing.T) {
	forAll(t, func(r source) {
		m := riggedMesh{mesh: r.mesh(5, 6)}
		for _, pose := range m.poses {
			m.matrices = append(m.matrices, pose.Mat4())
		}
		checkNear(t, "SkinPoints", m.apply(SkinPoints), m.check(t), 16)
	})
}

func TestSkinPointsBlendsMatricesWhereRotationsAgree(t *testing.T) {
	forAll(t, func(r source) {
		turn, hand, most := r.rotation(), r.sign(), r.magnitude(-12, 0) // no scale is too near 1 to count
		m := r.riggedMesh(5, 4, func() Mat4 {
			return Mat4FromTRS(r.vec(), turn, Vec3{1 + most*r.Float64(), hand, 1 + most*r.Float64()})
		})
		checkNear(t, "SkinPoints", m.apply(SkinPoints), m.blendMatrices(), 16)
	})
}

func TestSkinPointsWithNoRotationToBlend(t *testing.T) {
	p := Vec3{1, 2, 3}
	checkNear(t, "a mirror in Z", evenVertex(p, identityMat4, diagonal(1, 1, -1, 1)).apply(SkinPoints)[0], Vec3{1, 2, 0}, 1)
	checkNear(t, "a hidden joint", evenVertex(p, qk.Mat4(), Mat4{{3: 5}, 3: {3: 1}}).apply(SkinPoints)[0], Vec3{2, -1, 1.5}, 1)
	forAll(t, func(r source) {
		m := r.riggedMesh(1, 4, r.shearedNode)
		odd := &m.matrices[r.IntN(4)]
		*odd = []Mat4{diagonal(1, -1, 1, 1), diagonal(0, 0, 0, 1), diagonal(0, 1, 0, 1)}[r.IntN(3)].Mul(*odd)
		m.joints[0] = [4]uint16{0, 1, 2, 3}
		checkWithin(t, "SkinPoints", m.apply(SkinPoints), m.blendMatrices(), 32*eps)
	})
}

// TestSkinPointsKeepsTheRadiusOfATwistedLimb twists a limb by 120°, under a root that
// doubles its radius.
func TestSkinPointsKeepsTheRadiusOfATwistedLimb(t *testing.T) {
	for _, hand := range []float64{1, -1} {
		root := diagonal(2, 2, hand, 1)
		got := evenVertex(Vec3{1, 0, 5}, root, root.Mul(rz(120)[0].Mat4())).apply(SkinPoints)[0]
		checkNear(t, "halfway", got, Vec3{1, math.Sqrt(3), 5 * hand}, 4)
	}
}

func TestSkinPointsDoesNotDependOnTheOriginOrTheUnit(t *testing.T) {
	forAll(t, func(r source) {
		m := r.riggedMesh(5, 4, r.anyJoint)
		want, origin := m.apply(SkinPoints), r.vec()
		meshUnit, worldUnit := math.Ldexp(1, r.IntN(900)-450), math.Ldexp(1, r.IntN(900)-450)
		change := Mat4FromTRS(origin.Scale(meshUnit), Identity(), Vec3{meshUnit, meshUnit, meshUnit})
		m.points = mapPoints(m.points, change.Transform)
		for i, matrix := range m.matrices {
			m.matrices[i] = diagonal(worldUnit, worldUnit, worldUnit, 1).Mul(matrix).Mul(change.Inverse())
		}
		checkWithin(t, "SkinPoints", mapPoints(m.apply(SkinPoints), func(p Vec3) Vec3 { return p.over(worldUnit) }), want, 200*eps)
	})
}

// TestSkinPointsNoticesOverflow uses a point that fits, though its product with the
// weight's square does not.
func TestSkinPointsNoticesOverflow(t *testing.T) {
	m := evenVertex(Vec3{X: 1e295}, qk.Mat4())
	m.weights[0][0] = 0x1p30
	checkEqual(t, "SkinPoints", m.apply(SkinPoints)[0], Vec3{X: -1e295})
}

// TestSkinPointsWithAHugeWeight uses a weight whose square overflows, though its product
// with the point does not.
func TestSkinPointsWithAHugeWeight(t *testing.T) {
	m := evenVertex(Vec3{X: 1e-10}, qk.Mat4())
	m.weights[0][0] = 1e155
	checkNear(t, "SkinPoints", m.apply(SkinPoints)[0], Vec3{X: -1e-10}, 2)
}

// TestSkinPointsWithJointsNearlyAHalfTurnApart holds an input that is off by 42 ε.
func TestSkinPointsWithJointsNearlyAHalfTurnApart(t *testing.T) {
	m := evenVertex(Vec3{},
		Mat4{
			{-0.923793599319251, -0.26125581581358487, -0.8463138603014486, 0.37177289638121036},
			{-1.6718146228345772, -0.17280249906828785, 0.5141576563247015, 0.8605662555909658},
			{-0.5583379377520941, 0.9496761000569264, -0.13926505054877927, 0.3481531749883522},
			{0, 0, 0, 1},
		},
		Mat4{
			{0.25563008339243964, 0.6135497341413221, -1.4867976857763736, -0.9865105666233092},
			{0.9381533355993619, 0.0292228232520998, 0.6865192711309712, -0.07405091323590575},
			{0.2334985639539588, -0.7891151692473605, -1.1305856588228194, -0.14599097297259842},
			{0, 0, 0, 1},
		},
		Mat4{
			{0.40216039247818974, 0.13795615789298607, 1.8011809980420235, 0.01510113364741395},
			{-0.23899803644946185, -0.9384893326444552, 0.4959761563534361, -0.8661845990146776},
			{0.8838251848047151, -0.31655310930706076, -0.6854594551257019, 0.4994959421179968},
			{0, 0, 0, 1},
		},
		Mat4{
			{-0.8595195766150817, -1.0036624531043399, -0.164751778756477, 0.7542691642324335},
			{0.22765332012658596, -0.46319375914594196, -1.8815725507119823, 0.5786541368115093},
			{0.4576025166569474, -1.6547547315891944, 0.6266111934874632, 0.3102215624985363},
			{0, 0, 0, 1},
		},
	)
	m.weights[0] = [4]float64{0.25, 0.25, 0.25, 0.25}
	var joints []oracleJoint
	for _, matrix := range m.matrices {
		_, guess, _, _ := matrix.NearestTRS()
		turn, _ := oraclePolar(lift(matrix.Mat3()), lift(guess))
		joints = append(joints, oracleJoint{lift(matrix.Mat3()), lift(matrix.column(3)), turn})
	}
	want := oracleSkinPoint(lift(Vec3{}), joints, bigNums(1, 1, 1, 1))
	checkNear(t, "SkinPoints", m.apply(SkinPoints)[0], vecOf(want.floats()), 64)
}
