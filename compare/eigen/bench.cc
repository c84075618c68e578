// Eigen's side of compare. It speaks the protocol that worker.go describes, and
// measures and digests as task.go does.
#include <Eigen/Geometry>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <string>
#include <vector>

using namespace Eigen;
using std::vector;

constexpr int elements = 4096, cloudSize = 10000;
constexpr double sliceT = 0.3;

struct Task {
  int items;
  std::function<void()> run;
  std::function<double()> checksum;
};

double measure(const Task& task) {
  using Clock = std::chrono::steady_clock;
  double best = INFINITY;
  for (double spent = 0; spent < 3e6;) {
    auto start = Clock::now();
    task.run();
    double pass = std::chrono::duration<double, std::nano>(Clock::now() - start).count();
    best = std::min(best, pass);
    spent += pass;
  }
  return best / task.items;
}

struct Angles { Vector3d v; };

Quaterniond fromEuler(const Vector3d& e) {
  return AngleAxisd(e[0], Vector3d::UnitX()) * AngleAxisd(e[1], Vector3d::UnitY()) *
         AngleAxisd(e[2], Vector3d::UnitZ());
}

double digest(double x) { return std::abs(x); }
double digest(const Vector3d& v) { return v.cwiseAbs().dot(Vector3d(1, 2, 3)); }
double digest(const Quaterniond& q) { return q.coeffs().cwiseAbs().dot(Vector4d(2, 3, 4, 1)); }
double digest(const Matrix3d& m) { return digest(Vector3d(m.cwiseAbs() * Vector3d(1, 2, 3))); }
double digest(const Angles& e) { return digest(fromEuler(e.v)); }

// filling returns the task that stores f(i) for each i below n. The loop is
// compiled together with f, so the compiler may inline and vectorize it.
template <class T, class F>
Task filling(F f, int n = elements) {
  auto results = std::make_shared<vector<T>>(n);
  auto run = [=] {
    const F local = f;
    const int count = n;
    T* __restrict out = results->data();
    for (int i = 0; i < count; i++) out[i] = local(i);
  };
  auto checksum = [=] {
    double sum = 0;
    for (const T& x : *results) sum += digest(x);
    return sum;
  };
  return {n, run, checksum};
}

// readAll reads n values of `width` numbers each, which live until the program ends.
template <class T, int width, class F>
const T* readAll(std::istream& file, int n, F convert) {
  T* values = new T[n];
  for (int i = 0; i < n; i++) {
    double x[width];
    file.read(reinterpret_cast<char*>(x), sizeof x);
    values[i] = convert(x);
  }
  return values;
}

int main(int argc, char** argv) {
  if (argc != 2) return std::cerr << "usage: bench INPUTS\n", 2;
  std::ifstream file(argv[1], std::ios::binary);
  auto quats = [&] {
    return readAll<Quaterniond, 4>(file, elements, [](double* x) { return Quaterniond(x[0], x[1], x[2], x[3]); });
  };
  auto vecs = [&](int n) { return readAll<Vector3d, 3>(file, n, [](double* x) { return Vector3d(x); }); };
  auto A = quats(), B = quats(), A32 = quats(), B32 = quats(), G = quats();
  auto V = vecs(elements), angles = vecs(elements);
  auto M = readAll<Matrix3d, 9>(file, elements, [](double* x) { return Matrix3d(Matrix3d(x).transpose()); });
  auto T = readAll<double, 1>(file, elements, [](double* x) { return *x; });
  auto from = vecs(cloudSize), to = vecs(cloudSize);
  if (!file) return std::cerr << "cannot read " << argv[1] << "\n", 1;

  auto align = [=](int n) {
    return filling<Vector3d>([=](int i) -> Vector3d {
      Map<const Matrix3Xd> x(from[i * n].data(), 3, n), y(to[i * n].data(), 3, n);
      return umeyama(x, y, true).topRightCorner<3, 1>();
    }, cloudSize / n);
  };
  const Matrix3d turn = A[0].toRotationMatrix();
  std::map<std::string, Task> tasks = {
      {"Mul", filling<Quaterniond>([=](int i) { return A[i] * B[i]; })},
      {"Rotate", filling<Vector3d>([=](int i) { return A[i] * V[i]; })},
      {"Norm", filling<double>([=](int i) { return G[i].norm(); })},
      {"Normalize", filling<Quaterniond>([=](int i) { return G[i].normalized(); })},
      {"Inverse", filling<Quaterniond>([=](int i) { return G[i].inverse(); })},
      {"Slerp", filling<Quaterniond>([=](int i) { return A[i].slerp(T[i], B[i]); })},
      {"FromEuler", filling<Quaterniond>([=](int i) { return fromEuler(angles[i]); })},
      {"Euler", filling<Angles>([=](int i) { return Angles{A[i].toRotationMatrix().eulerAngles(0, 1, 2)}; })},
      {"RotVec", filling<Vector3d>([=](int i) -> Vector3d {
         AngleAxisd r(A[i]);
         return r.angle() * r.axis();
       })},
      {"Mat3", filling<Matrix3d>([=](int i) { return A[i].toRotationMatrix(); })},
      {"FromMat3", filling<Quaterniond>([=](int i) { return Quaterniond(M[i]); })},
      {"AlignScaled, 10 points", align(10)},
      {"AlignScaled, 10,000 points", align(cloudSize)},
      {"RotateSlice", filling<Vector3d>([=](int i) -> Vector3d { return turn * V[i]; })},
      {"NlerpSlice", filling<Quaterniond>([=](int i) {
         double t = std::copysign(sliceT, A[i].dot(B[i]));
         return Quaterniond((1 - sliceT) * A[i].coeffs() + t * B[i].coeffs()).normalized();
       })},
      {"SlerpSlice", filling<Quaterniond>([=](int i) { return A[i].slerp(sliceT, B[i]); })},
      {"SlerpSlice, float32 keys", filling<Quaterniond>([=](int i) { return A32[i].slerp(sliceT, B32[i]); })},
  };
  for (std::string name : {"Mul", "Normalize", "Mat3"}) tasks[name + "Slice"] = tasks[name];

  std::printf("Eigen %d.%d.%d, g++ %s\n", EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION, __VERSION__);
  for (std::string name; std::fflush(stdout), std::getline(std::cin, name);) {
    const Task& task = tasks.at(name);
    double ns = measure(task);
    std::printf("%.17g %.17g\n", ns, task.checksum());
  }
}
