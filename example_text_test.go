package quat_test

import (
	"encoding/json"
	"fmt"

	"github.com/quat/quat"
)

func ExampleQuat_Format() {
	q := quat.Quat{W: 1, X: 2, Y: -3, Z: 0.5}
	fmt.Printf("%v\n%.2f\n%#v\n", q, q, q)
	// Output:
	// (1+2i-3j+0.5k)
	// (1.00+2.00i-3.00j+0.50k)
	// quat.Quat{W:1, X:2, Y:-3, Z:0.5}
}

func ExampleQuat_json() {
	text, _ := json.Marshal(quat.Quat{W: 0.8, Y: 0.6})
	fmt.Println(string(text))
	// Output:
	// {"w":0.8,"x":0,"y":0.6,"z":0}
}

func ExampleParse() {
	fmt.Println(quat.Parse("0.5k - i + 2"))
	_, err := quat.Parse("1, 0, 0, 0")
	fmt.Println(err)
	// Output:
	// (2-1i+0j+0.5k) <nil>
	// quat: invalid input: parsing "1, 0, 0, 0": the order of a bare list could be wxyz or xyzw; write it as 1+2i+3j+4k
}

// Read an orientation as ros2 topic echo prints it.
func ExampleParse_ros() {
	fmt.Println(quat.Parse("orientation:\n  x: 0.0\n  y: 0.0\n  z: 0.6\n  w: 0.8\n---\n"))
	// Output:
	// (0.8+0i+0j+0.6k) <nil>
}

// Read JSON strictly. Package encoding/json takes a missing key as 0, and so
// reads the second text as a half turn.
func ExampleParse_json() {
	fmt.Println(quat.Parse(`{"x": 0, "y": 0, "z": 0.6, "w": 0.8}`))
	_, err := quat.Parse(`{"x":0,"y":0,"z":0.1}`)
	fmt.Println(err)
	// Output:
	// (0.8+0i+0j+0.6k) <nil>
	// quat: invalid input: parsing "{\"x\":0,\"y\":0,\"z\":0.1}": missing label "w"
}

// Read an order from a setting or a file's header.
func ExampleParseOrder() {
	fmt.Println(quat.ParseOrder("ZXY|Extrinsic"))
	// Output:
	// ZXY|Extrinsic <nil>
}

// Read the frames of a sensor from its settings.
func ExampleParseFrames() {
	fmt.Println(quat.ParseFrames("ned", "frd"))
	_, err := quat.ParseFrames("ENU", "RUF")
	fmt.Println(err)
	// Output:
	// {NED FRD} <nil>
	// quat: invalid input: invalid Frames: World ENU and Body RUF differ in hand
}
