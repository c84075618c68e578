package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// A worker is a contestant's own process. It first prints a line that describes
// it. Then, for each job name that it reads, it prints its fastest time, its
// median time and a checksum.
type worker struct {
	cmd   *exec.Cmd
	in    io.WriteCloser
	out   *bufio.Reader
	about string
}

// startWorkers builds, in dir, and starts every contestant that can be had.
func startWorkers(dir string) (map[contestant]*worker, error) {
	data := filepath.Join(dir, "inputs")
	if err := newInputs().save(data); err != nil {
		return nil, err
	}
	if _, err := os.Stat(eigenSource); err != nil {
		return nil, fmt.Errorf("run this in the compare folder: %w", err)
	}
	workers := map[contestant]*worker{}
	for _, c := range contestants {
		if why := unavailable(c); why != "" {
			log.Printf("leaving out %s: %s", c, why)
			continue
		}
		w, err := startWorker(c, filepath.Join(dir, string(c)+".exe"), data)
		if err != nil {
			return nil, fmt.Errorf("starting %s: %w", c, err)
		}
		workers[c] = w
	}
	return workers, nil
}

const eigenSource = "eigen/bench.cc"

// eigenInclude returns the flag that finds Eigen's headers.
func eigenInclude() string {
	if dir := os.Getenv("EIGEN_INCLUDE"); dir != "" {
		return "-I" + dir
	}
	return "-I/usr/include/eigen3"
}

// unavailable returns why c cannot run here, or "" if it can.
func unavailable(c contestant) string {
	switch c {
	case eigenO2, eigenNative:
		probe := exec.Command("g++", eigenInclude(), "-E", "-x", "c++", "-")
		probe.Stdin = strings.NewReader("#include <Eigen/Geometry>\n")
		if probe.Run() != nil {
			return "it needs g++ and Eigen (Debian: apt-get install g++ libeigen3-dev; elsewhere, set EIGEN_INCLUDE)"
		}
	case quatVector:
		files, _ := goCommand("simd", "list", "-f", "{{.GoFiles}}", "github.com/quat/quat").Output()
		if !strings.Contains(string(files), "simd_on.go") {
			return "it needs Go 1.26 or 1.27 on amd64"
		}
	case quatWasm, plainWasm:
		if _, err := exec.LookPath("node"); err != nil {
			return "it needs Node.js"
		}
	}
	return ""
}

func goCommand(experiment string, args ...string) *exec.Cmd {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOEXPERIMENT="+experiment)
	return cmd
}

// pinned returns a command that runs on the first core, where that can be asked
// for. Cores can differ in speed, and all contestants should have the same one.
func pinned(program string, args ...string) *exec.Cmd {
	if exec.Command("taskset", "-c", "0", "true").Run() != nil {
		return exec.Command(program, args...)
	}
	return exec.Command("taskset", append([]string{"-c", "0", program}, args...)...)
}

func startWorker(c contestant, program, data string) (*worker, error) {
	build, cmd := goCommand("", "build", "-o", program, "."), pinned(program, "-serve")
	switch c {
	case quatVector:
		build = goCommand("simd", "build", "-o", program, ".")
	case quatWasm, plainWasm:
		root, err := goCommand("", "env", "GOROOT").Output()
		if err != nil {
			return nil, err
		}
		build.Env = append(build.Env, "GOOS=js", "GOARCH=wasm")
		cmd = pinned(filepath.Join(strings.TrimSpace(string(root)), "lib/wasm/go_js_wasm_exec"), program, "-serve")
	case eigenO2, eigenNative:
		args := []string{"-O2"}
		if c == eigenNative {
			args = []string{"-O3", "-march=native"}
		}
		build = exec.Command("g++", append(args, "-std=c++17", "-DNDEBUG", eigenInclude(), "-o", program, eigenSource)...)
		cmd = pinned(program, data)
	}
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w\n%s", err, output)
	}

	cmd.Env = append(os.Environ(), "CONTESTANT="+string(c))
	cmd.Stderr = os.Stderr
	in, inErr := cmd.StdinPipe()
	out, outErr := cmd.StdoutPipe()
	if err := errors.Join(inErr, outErr, cmd.Start()); err != nil {
		return nil, err
	}
	w := &worker{cmd: cmd, in: in, out: bufio.NewReader(out)}
	about, err := w.out.ReadString('\n')
	w.about = strings.TrimSpace(about)
	return w, err
}

func (w *worker) time(job string) (ns timing, checksum float64, err error) {
	if _, err := fmt.Fprintln(w.in, job); err != nil {
		return timing{}, 0, err
	}
	_, err = fmt.Fscanln(w.out, &ns.fastest, &ns.median, &checksum)
	return ns, checksum, err
}

func (w *worker) stop() {
	if err := errors.Join(w.in.Close(), w.cmd.Wait()); err != nil {
		log.Print("stopping a worker: ", err)
	}
}

// serveJobs is the worker's side, for the Go contestant that $CONTESTANT names.
func serveJobs(in io.Reader, out io.Writer) error {
	newTask := quatTask
	switch contestant(os.Getenv("CONTESTANT")) {
	case gonum:
		newTask = gonumTask
	case plainCopy:
		newTask = copyTask
	case plainGo, plainWasm:
		newTask = plainTask
	}
	data := newInputs()
	fmt.Fprintln(out, runtime.Version(), runtime.GOOS+"/"+runtime.GOARCH)

	tasks := map[string]task{}
	lines := bufio.NewScanner(in)
	for lines.Scan() {
		name := lines.Text()
		t, ok := tasks[name]
		if !ok {
			if t, ok = newTask(name, data); !ok {
				return fmt.Errorf("no job %q", name)
			}
			tasks[name] = t
		}
		ns := t.measure()
		fmt.Fprintln(out, ns.fastest, ns.median, t.checksum())
	}
	return lines.Err()
}
