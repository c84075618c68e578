// Skin poses a character from the numbers of a glTF file: it plays the channels, walks the
// hierarchy of nodes, and skins the positions and the normals. It draws the result beside
// that of blended matrices, which collapse a twisted wrist.
//
//	go run ./_examples/skin -o skin.svg
//
// The parts to copy are character.go and channel.go.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
)

func main() {
	path := flag.String("o", "skin.svg", "write the picture to this `file`")
	flag.Parse()
	c, err := load(arm())
	if err != nil {
		log.Fatal(err)
	}
	var panels []panel
	for i, name := range []string{"A twisted wrist", "A scaled hand"} {
		time, dual := float32(1+i), c.newMesh()
		c.pose(dual, time)
		linear := c.blendMatrices(time)
		panels = append(panels, panel{name + ": dual quaternions", dual}, panel{name + ": blended matrices", linear})
		fmt.Printf("%s: the least radius is %.2f, and %.2f with blended matrices\n", name, waist(dual), waist(linear))
	}
	if err := os.WriteFile(*path, []byte(picture(panels)), 0o644); err != nil {
		log.Fatal(err)
	}
	fmt.Println("wrote", *path)
}
