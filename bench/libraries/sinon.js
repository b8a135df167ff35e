import sinon from 'sinon'

export function create() {
  const double = { send: sinon.stub() }
  return {
    double,
    answer: (argument, value) => double.send.withArgs(argument).returns(value),
    count: () => double.send.callCount,
  }
}
